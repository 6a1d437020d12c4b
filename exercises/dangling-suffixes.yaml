title:
  en: Dangling suffixes
  it: Suffissi pendenti
topic: decodability
difficulty: hard
statement:
  en: >
    Both codes satisfy Kraft's inequality, and neither is prefix-free. That does not settle whether
    they can be decoded.
  it: >
    Entrambi i codici soddisfano la disuguaglianza di Kraft, e nessuno dei due è istantaneo. Questo
    non basta a dire se si possono decodificare.
codes:
  A: [0, 01, 11]
  B: [1, 10, 01]
parts:
  sets-A: { ask: sardinas-patterson, code: A, points: 2 }
  decodable-A: { ask: is-uniquely-decodable, needs: sets-A }
  sets-B: { ask: sardinas-patterson, code: B, points: 2 }
  string-B: { ask: ambiguous-string, code: B }
  decodable-B: { ask: is-uniquely-decodable, needs: string-B }
