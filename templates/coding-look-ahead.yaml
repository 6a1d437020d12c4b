title:
  en: Decoding with look-ahead
  it: Decodificare guardando avanti
topic: coding
difficulty: hard
D: 3
random:
  code: { words: 5..7, class: uniquely-decodable }
  encoded: { length: 8..10 }
parts:
  decode: { ask: decode, points: 2 }
