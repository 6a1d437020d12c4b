title:
  en: A ternary Huffman code
  it: Un codice di Huffman ternario
topic: huffman
difficulty: medium
D: 3
random:
  source: { symbols: 6..8, denominator: 50 }
  require: [dummies, unsorted]
parts:
  dummies: { ask: dummy-count }
  code: { ask: optimal-code, points: 3 }
  L: { ask: expected-length, code: code }
