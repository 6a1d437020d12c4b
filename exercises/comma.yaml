title:
  en: A comma code
  it: Un codice a virgola
topic: fano
difficulty: easy
statement:
  en: >
    In a comma code a 1 ends each word, as a comma would. It matters which symbol gets which word.
  it: >
    In un codice a virgola un 1 chiude ogni parola, come farebbe una virgola. Conta quale parola va
    a quale simbolo.
source: [0.05, 0.45, 0.12, 0.09, 0.16, 0.13]
parts:
  unsorted: { ask: expected-length, code: [1, 01, 001, 0001, 00001, 00000], expected: { value: 3.12 } }
  code: { ask: comma-code, points: 2 }
  L: { ask: expected-length, code: code, expected: { value: 2.34 } }
  L-optimal: { ask: expected-length, expected: { value: 2.24 } }
