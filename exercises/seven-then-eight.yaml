title:
  en: Seven symbols, then eight
  it: Sette simboli, poi otto
topic: huffman
difficulty: medium
statement:
  en: >
    The source Y is X with its rarest symbol split in two. See what one more symbol does to a
    ternary tree.
  it: >
    La sorgente Y è X con il simbolo più raro diviso in due. Osserva che effetto ha un simbolo in
    più su un albero ternario.
D: 3
sources:
  X: [0.3, 0.2, 0.2, 0.1, 0.1, 0.06, 0.04]
  Y: [0.3, 0.2, 0.2, 0.1, 0.1, 0.06, 0.02, 0.02]
parts:
  dummies-X: { ask: dummy-count, source: X }
  L-X: { ask: expected-length, source: X, expected: { value: 1.7 } }
  shannon-X: { ask: expected-length, source: X, code: shannon, expected: { value: 2.3 } }
  dummies-Y: { ask: dummy-count, source: Y }
  code-Y: { ask: optimal-code, source: Y, points: 3 }
  L-Y: { ask: expected-length, code: code-Y, expected: { value: 1.74 } }
