exercise: ternary
answers:
  dummies: 1
  mine:
    a: 1
    b: 2
    c: 01
    d: 02
    e: 000
    f: 001
  L: 29/18
