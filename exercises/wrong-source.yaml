title:
  en: The price of the wrong source
  it: Il prezzo della sorgente sbagliata
topic: shannon
difficulty: hard
statement:
  en: >
    You build a Shannon code for Q, but the symbols come from P. Its length then lies between $H(P)
    + D(P \| Q)$ and one bit more. Since Q is dyadic, you should meet the lower bound exactly.
  it: >
    Costruisci un codice di Shannon per Q, ma i simboli provengono da P. La sua lunghezza sta allora
    tra $H(P) + D(P \| Q)$ e un bit in più. Poiché Q è diadica, dovresti trovare esattamente il
    limite inferiore.
sources:
  Q: { a: 1/2, b: 1/4, c: 1/8, d: 1/8 }
  P: { a: 0.1, b: 0.2, c: 0.3, d: 0.4 }
decimals: 3
parts:
  code: { ask: shannon-code, source: Q, points: 2 }
  L: { ask: expected-length, code: code, source: P }
  H: { ask: entropy, source: P }
  price: { ask: divergence, source: P, against: Q }
