title:
  en: Reading LZ77 tokens
  it: Leggere le triple LZ77
topic: lz77
difficulty: easy
window: 6
max-match: 4
random:
  tokens: { length: 9..12, symbols: 2..3 }
parts:
  text: { ask: lz77-decode, points: 2 }
