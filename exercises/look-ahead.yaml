title:
  en: Decoding with a long wait
  it: Decodificare dopo una lunga attesa
topic: coding
difficulty: medium
statement:
  en: >
    With the code A, even the first symbol of a message can depend on its last digit.
  it: >
    Con il codice A, perfino il primo simbolo di un messaggio può dipendere dalla sua ultima cifra.
codes:
  A: { a: 0, b: 01, c: 11 }
  B: { a: 0, b: 10, c: 11 }
parts:
  instant: { ask: is-prefix-free, code: A }
  odd: { ask: decode, code: A, encoded: 011111111111 }
  even: { ask: decode, code: A, encoded: 01111111111 }
  forward: { ask: encode, code: B, message: abac }
  cut-short: { ask: decode, code: B, encoded: 0101 }
