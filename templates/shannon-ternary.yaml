title:
  en: A ternary Shannon code
  it: Un codice di Shannon ternario
topic: shannon
difficulty: hard
D: 3
random:
  source: { symbols: 5..7, denominator: 50 }
  require: [not-dyadic, shannon-suboptimal]
parts:
  code: { ask: shannon-code, points: 3 }
  redundancy: { ask: redundancy, code: code }
