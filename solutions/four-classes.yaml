exercise: four-classes
answers:
  q1: non-singular
  q2: uniquely-decodable
  q3: prefix
  q4: singular
