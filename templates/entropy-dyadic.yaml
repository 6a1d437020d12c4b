title:
  en: A dyadic source
  it: Una sorgente diadica
topic: entropy
difficulty: easy
random:
  source: { symbols: 5..7 }
  require: [dyadic, unsorted]
parts:
  H: { ask: entropy }
  code: { ask: optimal-code, points: 2 }
  redundancy: { ask: redundancy, code: code }
