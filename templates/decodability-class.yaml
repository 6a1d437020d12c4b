title:
  en: Classify a code
  it: Classifica un codice
topic: decodability
difficulty: easy
random:
  code: { words: 4..5, class: any }
parts:
  class: { ask: classify }
