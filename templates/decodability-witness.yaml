title:
  en: One string, two readings?
  it: Una stringa, due letture?
topic: decodability
difficulty: medium
random:
  code: { words: 4..5, class: [non-singular, uniquely-decodable], kraft: yes }
parts:
  string: { ask: ambiguous-string, points: 2 }
  decodable: { ask: is-uniquely-decodable, needs: string }
