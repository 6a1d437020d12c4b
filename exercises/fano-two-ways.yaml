title:
  en: Fano, two ways
  it: Fano, in due modi
topic: fano
difficulty: hard
statement:
  en: >
    Some books cut the sorted list, and others take the best-balanced subsets in any order. Better
    balance at the top need not give a shorter code.
  it: >
    Alcuni libri tagliano l'elenco ordinato, altri prendono i sottoinsiemi più bilanciati in
    qualunque ordine. Un miglior bilanciamento in cima non garantisce un codice più corto.
source: { a: 0.13, b: 0.10, c: 0.03, d: 0.15, e: 0.18, f: 0.41 }
parts:
  sorted: { ask: fano-code, points: 2 }
  subsets: { ask: fano-code, split: any, points: 2 }
  L-subsets: { ask: expected-length, code: subsets }
  L-optimal: { ask: expected-length, expected: { value: 2.31 } }
