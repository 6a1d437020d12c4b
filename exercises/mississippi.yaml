title:
  en: Coding a phrase
  it: Codificare una frase
topic: compression
difficulty: medium
statement:
  en: >
    Count the characters first. The space is a symbol like any other.
  it: >
    Per prima cosa conta i caratteri. Lo spazio è un simbolo come gli altri.
text: mississippi river
parts:
  code: { ask: optimal-code, points: 3 }
  bits: { ask: total-length, code: code, expected: { value: 46 } }
  word: { ask: encode, code: code, message: prism }
  fixed-bits: { ask: total-length, code: fixed, expected: { value: 51 } }
