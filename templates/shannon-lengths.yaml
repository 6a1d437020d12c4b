title:
  en: Shannon's lengths
  it: Le lunghezze di Shannon
topic: shannon
difficulty: easy
random:
  source: { symbols: 4..5, denominator: 20 }
  require: [not-dyadic, shannon-suboptimal]
parts:
  lengths: { ask: shannon-lengths, points: 2 }
  sum: { ask: kraft-sum, lengths: lengths }
