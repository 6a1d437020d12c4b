title:
  en: Fano against Huffman
  it: Fano contro Huffman
topic: fano
difficulty: medium
random:
  source: { symbols: 6..7, denominator: 50 }
  require: [fano-suboptimal]
parts:
  fano: { ask: fano-code, points: 2 }
  L: { ask: expected-length, code: fano }
  optimal: { ask: optimal-lengths, points: 2 }
