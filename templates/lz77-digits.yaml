title:
  en: LZ77 in digits
  it: LZ77 in cifre
topic: lz77
difficulty: hard
D: 3
window: 9
max-match: 8
pointer: position
initial: 000000000
random:
  encoded: { length: 12..16, symbols: 3 }
parts:
  text: { ask: lz77-decode, points: 3 }
