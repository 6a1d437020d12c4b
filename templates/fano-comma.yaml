title:
  en: A comma code
  it: Un codice a virgola
topic: fano
difficulty: easy
random:
  source: { symbols: 5..6, denominator: 20 }
  require: [comma-suboptimal, unsorted]
parts:
  code: { ask: comma-code, points: 2 }
  L: { ask: expected-length, code: code }
