title:
  en: A code from its lengths
  it: Un codice dalle sue lunghezze
topic: kraft
difficulty: medium
random:
  lengths: { words: 5..7, kraft: any }
parts:
  sum: { ask: kraft-sum }
  code: { ask: prefix-code, points: 2 }
