title:
  en: Coding in pairs
  it: Codificare a coppie
topic: compression
difficulty: hard
block: 2
random:
  source: { symbols: 2..3, denominator: 10 }
  require: [not-dyadic]
parts:
  code: { ask: optimal-code, points: 3 }
  L: { ask: expected-length, code: code, per-symbol: true }
  H: { ask: entropy, per-symbol: true }
