title:
  en: Divergence
  it: Divergenza
topic: entropy
difficulty: medium
random:
  source: { symbols: 3..4, denominator: 10 }
  against: { denominator: 10 }
  require: [asymmetric]
parts:
  divergence: { ask: divergence, points: 2 }
