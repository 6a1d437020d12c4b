title:
  en: A file with many rare symbols
  it: Un file con molti simboli rari
topic: compression
difficulty: hard
statement:
  en: >
    This file has 58 characters, and six of its 14 symbols occur only once. Ties abound, but every
    way of breaking them gives the same total.
  it: >
    Questo file ha 58 caratteri, e sei dei suoi 14 simboli compaiono una volta sola. I pareggi
    abbondano, ma comunque li si risolva il totale non cambia.
source: [2, 6, 5, 1, 4, 2, 1, 1, 17, 2, 1, 1, 1, 14]
parts:
  huffman-bits: { ask: total-length, points: 3, expected: { value: 177 } }
  fixed-bits: { ask: total-length, code: fixed, expected: { value: 232 } }
  saving: { ask: saving, expected: { value: 23.71% } }
