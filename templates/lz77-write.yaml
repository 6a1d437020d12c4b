title:
  en: Encoding with LZ77
  it: Codificare con LZ77
topic: lz77
difficulty: medium
window: 6
max-match: 4
random:
  message: { length: 10..13, symbols: 2..3 }
parts:
  tokens: { ask: lz77-encode, points: 3 }
