title:
  en: Rounding up
  it: Arrotondare per eccesso
topic: shannon
difficulty: easy
statement:
  en: >
    Shannon's code loses nothing when every probability is a power of 1/2. Otherwise it can give a
    rare symbol a far longer word than it needs.
  it: >
    Il codice di Shannon non perde nulla se ogni probabilità è una potenza di 1/2. Altrimenti può
    dare a un simbolo raro una parola molto più lunga del necessario.
parts:
  dyadic: { ask: shannon-code, source: [1/2, 1/4, 1/8, 1/8], points: 2 }
  tenths: { ask: shannon-lengths, source: [0.4, 0.3, 0.2, 0.1] }
  skewed: { ask: shannon-lengths, source: [2^-10, 1 - 2^-10] }
  certain: { ask: shannon-lengths, source: [1, 0, 0, 0] }
  thirds: { ask: shannon-lengths, D: 3, source: [1/3, 1/3, 1/9, 2/9] }
