exercise: two-optima
answers:
  first:
    a: 2
    b: 2
    c: 2
    d: 2
  second:
    a: 1
    b: 2
    c: 3
    d: 3
  why: "With lengths (1, 2, 3, 3), c has 3 digits, while Shannon gives it log2(4) = 2."
