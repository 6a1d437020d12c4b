title:
  en: Shannon against Huffman
  it: Shannon contro Huffman
topic: shannon
difficulty: medium
random:
  source: { symbols: 5..6, denominator: 50 }
  require: [not-dyadic, shannon-suboptimal]
parts:
  code: { ask: shannon-code, points: 3 }
  L: { ask: expected-length, code: code }
  L-optimal: { ask: expected-length }
