title:
  en: A ternary code
  it: Un codice ternario
topic: huffman
difficulty: medium
statement:
  en: >
    The channel carries the digits 0, 1 and 2, so each merge joins three nodes.
  it: >
    Il canale trasmette le cifre 0, 1 e 2, quindi ogni fusione unisce tre nodi.
D: 3
source: { a: 6/18, b: 4/18, c: 3/18, d: 2/18, e: 2/18, f: 1/18 }
parts:
  dummies: { ask: dummy-count }
  mine: { ask: optimal-code, points: 4, expected: { lengths: [1, 1, 2, 2, 3, 3] } }
  L: { ask: expected-length, code: mine }
