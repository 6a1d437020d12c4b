title:
  en: Longer blocks, shorter codes
  it: Blocchi più lunghi, codici più corti
topic: compression
difficulty: hard
statement:
  en: >
    A binary source cannot be coded in less than a bit a symbol, one symbol at a time. In blocks of
    $n$, an optimal code has $H \le L_n / n < H + 1/n$. Watch the length fall towards the entropy.
  it: >
    Un simbolo alla volta, una sorgente binaria non si codifica con meno di un bit per simbolo. A
    blocchi di $n$, un codice ottimo ha $H \le L_n / n < H + 1/n$. Osserva la lunghezza scendere
    verso l'entropia.
source: { a: 0.9, b: 0.1 }
decimals: 3
parts:
  H: { ask: entropy }
  singles: { ask: expected-length }
  pair-code: { ask: optimal-code, block: 2, points: 2 }
  pairs: { ask: expected-length, code: pair-code, per-symbol: true, expected: { value: 0.645 } }
  triples: { ask: expected-length, block: 3, per-symbol: true, points: 2 }
  gap: { ask: redundancy, block: 3, per-symbol: true }
