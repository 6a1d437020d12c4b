title:
  en: Kraft's sum
  it: La somma di Kraft
topic: kraft
difficulty: easy
random:
  lengths: { words: 4..6, kraft: any }
parts:
  sum: { ask: kraft-sum }
  holds: { ask: satisfies-kraft, needs: sum }
