title:
  en: Encode and decode
  it: Codifica e decodifica
topic: coding
difficulty: easy
random:
  code: { words: 4..5, class: prefix }
  message: { length: 5..7 }
  encoded: { length: 5..7 }
parts:
  encode: { ask: encode }
  decode: { ask: decode }
