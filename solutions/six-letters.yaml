exercise: six-letters
answers:
  merges: [14, 25, 30, 55, 100]
  code:
    a: 1
    b: 010
    c: 011
    d: 000
    e: 0010
    f: 0011
  L: 2.24
  H: 2.220
