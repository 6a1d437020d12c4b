title:
  en: Ties and variance
  it: Pareggi e varianza
topic: huffman
difficulty: hard
random:
  source: { symbols: 5..7, denominator: 20 }
  require: [several-optima]
parts:
  steady: { ask: optimal-code, min-variance: true, points: 3 }
  variance: { ask: variance, code: steady }
  other: { ask: optimal-lengths, differs-from: steady, points: 2 }
