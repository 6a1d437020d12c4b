title:
  en: Entropy and length
  it: Entropia e lunghezza
topic: entropy
difficulty: easy
random:
  source: { symbols: 4..5, denominator: 20 }
  require: [entropy-gap, fixed-suboptimal]
parts:
  H: { ask: entropy }
  L: { ask: expected-length }
