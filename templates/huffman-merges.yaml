title:
  en: Merge by merge
  it: Fusione per fusione
topic: huffman
difficulty: easy
random:
  source: { symbols: 5..6, counts: 1..30 }
  require: [no-ties, unsorted, fixed-suboptimal, comma-suboptimal]
parts:
  merges: { ask: merge-weights }
  lengths: { ask: optimal-lengths, points: 2 }
