title:
  en: Ternary lengths
  it: Lunghezze ternarie
topic: kraft
difficulty: hard
D: 3
random:
  lengths: { words: 7..9, kraft: any }
parts:
  sum: { ask: kraft-sum }
  code: { ask: prefix-code, points: 2 }
