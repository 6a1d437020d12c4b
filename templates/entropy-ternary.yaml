title:
  en: Entropy in base 3
  it: Entropia in base 3
topic: entropy
difficulty: hard
D: 3
random:
  source: { symbols: 5..7, denominator: 20 }
  require: [entropy-gap]
parts:
  H: { ask: entropy }
  redundancy: { ask: redundancy, points: 2 }
  efficiency: { ask: efficiency }
