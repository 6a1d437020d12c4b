title:
  en: Two sources, two codes
  it: Due sorgenti, due codici
topic: entropy
difficulty: medium
statement:
  en: >
    Each code is made for one of the sources. Compare what it loses on the other with the divergence
    between them.
  it: >
    Ogni codice è fatto per una delle sorgenti. Confronta quanto perde sull'altra con la divergenza
    tra le due.
sources:
  X: [1/2, 1/4, 1/8, 1/16, 1/16]
  Y: [1/2, 1/8, 1/8, 1/8, 1/8]
codes:
  C1: [0, 10, 110, 1110, 1111]
  C2: [0, 100, 101, 110, 111]
parts:
  H-X: { ask: entropy, source: X, expected: { value: 15/8 } }
  L-X: { ask: expected-length, source: X, code: C1 }
  C2-for-X: { ask: is-optimal, source: X, code: C2 }
  loss: { ask: redundancy, source: X, code: C2, expected: { value: 1/8 } }
  X-from-Y: { ask: divergence, source: X, against: Y, expected: { value: 1/8 } }
  H-Y: { ask: entropy, source: Y, expected: { value: 2 } }
  C2-for-Y: { ask: is-optimal, source: Y, code: C2 }
