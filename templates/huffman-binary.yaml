title:
  en: A Huffman code
  it: Un codice di Huffman
topic: huffman
difficulty: easy
random:
  source: { symbols: 5..6, denominator: 20 }
  require: [unsorted, fixed-suboptimal, shannon-suboptimal, entropy-gap]
parts:
  code: { ask: optimal-code, points: 3 }
  L: { ask: expected-length, code: code }
