title:
  en: A first Huffman code
  it: Un primo codice di Huffman
topic: huffman
difficulty: easy
statement:
  en: >
    A text of 100 characters uses six letters. Code it in as few bits as you can.
  it: >
    Un testo di 100 caratteri usa sei lettere. Codificalo con meno bit possibile.
source: { a: 45, b: 13, c: 12, d: 16, e: 9, f: 5 }
parts:
  merges: { ask: merge-weights }
  code: { ask: optimal-code, points: 3, expected: { lengths: [1, 3, 3, 3, 4, 4] } }
  L: { ask: expected-length, code: code }
  H: { ask: entropy, expected: { value: 2.22 } }
