exercise: wrong-source
answers:
  code:
    a: 0
    b: 10
    c: 110
    d: 111
  L: 2.6
  H: 1.8464
  price: 0.7536
