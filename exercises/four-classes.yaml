title:
  en: The hierarchy of codes
  it: La gerarchia dei codici
topic: decodability
difficulty: easy
statement:
  en: >
    Every prefix code is uniquely decodable, and every uniquely decodable code is non-singular.
    Neither holds the other way round.
  it: >
    Ogni codice istantaneo è univocamente decodificabile, e ogni codice univocamente decodificabile
    è non singolare. In nessuno dei due casi vale il viceversa.
parts:
  q1: { ask: classify, code: [0, 01, 010, 10] }
  q2: { ask: classify, code: [10, 00, 11, 110] }
  q3: { ask: classify, code: [0, 10, 110, 111] }
  q4: { ask: classify, code: [1, 00, 00] }
