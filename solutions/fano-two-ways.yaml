exercise: fano-two-ways
answers:
  sorted:
    a: 110
    b: 1110
    c: 1111
    d: 101
    e: 100
    f: 0
  subsets:
    a: 111
    b: 01
    c: 101
    d: 110
    e: 100
    f: 00
  L-subsets: 2.49
  L-optimal: 2.31
