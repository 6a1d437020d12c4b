title:
  en: The size of a file
  it: La dimensione di un file
topic: compression
difficulty: easy
random:
  source: { symbols: 5..6, counts: 2..40 }
  require: [fixed-suboptimal, shannon-suboptimal]
parts:
  fixed-bits: { ask: total-length, code: fixed }
  huffman-bits: { ask: total-length, points: 2 }
  saving: { ask: saving }
