title:
  en: The Sardinas-Patterson test
  it: Il test di Sardinas-Patterson
topic: decodability
difficulty: hard
random:
  code: { words: 4..6, class: [non-singular, uniquely-decodable], kraft: yes }
parts:
  sets: { ask: sardinas-patterson, points: 3 }
  decodable: { ask: is-uniquely-decodable, needs: sets }
