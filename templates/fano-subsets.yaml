title:
  en: Fano with any subsets
  it: Fano con sottoinsiemi qualsiasi
topic: fano
difficulty: hard
random:
  source: { symbols: 5..6, counts: 2..30 }
  require: [no-ties]
parts:
  code: { ask: fano-code, split: any, points: 3 }
  bits: { ask: total-length, code: code }
