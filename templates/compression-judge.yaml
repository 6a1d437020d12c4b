title:
  en: Is this code optimal?
  it: Questo codice è ottimo?
topic: compression
difficulty: medium
random:
  source: { symbols: 5..6, denominator: 20 }
  code: { class: prefix, optimal: any }
  require: [fixed-suboptimal]
parts:
  L: { ask: expected-length }
  optimal: { ask: is-optimal, needs: L }
