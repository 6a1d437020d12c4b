title:
  en: Kraft's budget
  it: Il bilancio di Kraft
topic: kraft
difficulty: easy
statement:
  en: >
    A binary word of length $l$ takes up $2^{-l}$ of the tree, and the whole tree is 1. There is no
    overdraft, however small.
  it: >
    Una parola binaria di lunghezza $l$ occupa $2^{-l}$ dell'albero, e l'albero intero vale 1. Non
    si può sforare, neanche di poco.
parts:
  sum: { ask: kraft-sum, lengths: [3, 1, 3, 2] }
  code: { ask: prefix-code, lengths: [3, 1, 3, 2], points: 2 }
  long-sum: { ask: kraft-sum, lengths: [1, 1, 10] }
  long-code: { ask: prefix-code, lengths: [1, 1, 10] }
  ninths: { ask: satisfies-kraft, D: 3, lengths: [2, 2, 2, 2, 2, 2, 2, 2, 2] }
