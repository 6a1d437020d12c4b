exercise: least-variance
answers:
  code:
    a: 00
    b: 10
    c: 11
    d: 010
    e: 011
  variance: 0.16
