title:
  en: A quaternary Huffman code
  it: Un codice di Huffman quaternario
topic: huffman
difficulty: hard
D: 4
random:
  source: { symbols: 8..12, counts: 1..25 }
  require: [dummies]
parts:
  merges: { ask: merge-weights }
  code: { ask: optimal-code, points: 3 }
  efficiency: { ask: efficiency, code: code }
