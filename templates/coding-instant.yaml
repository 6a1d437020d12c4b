title:
  en: Must the decoder wait?
  it: Il decodificatore deve aspettare?
topic: coding
difficulty: medium
random:
  code: { words: 4..5, class: [uniquely-decodable, prefix] }
  encoded: { length: 6..8 }
parts:
  decode: { ask: decode, points: 2 }
  instant: { ask: is-prefix-free }
