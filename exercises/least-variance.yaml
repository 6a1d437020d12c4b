title:
  en: The steadiest optimal code
  it: Il codice ottimo più regolare
topic: huffman
difficulty: medium
statement:
  en: >
    Ties give this source several optimal codes. A transmitter with a small buffer prefers the one
    whose word lengths vary least.
  it: >
    Per via dei pareggi questa sorgente ha più codici ottimi. Un trasmettitore con poca memoria
    preferisce quello con le lunghezze meno variabili.
source: { a: 0.4, b: 0.2, c: 0.2, d: 0.1, e: 0.1 }
parts:
  code: { ask: optimal-code, min-variance: true, points: 3 }
  variance: { ask: variance, code: code, expected: { value: 0.16 } }
