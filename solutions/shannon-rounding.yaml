exercise: shannon-rounding
answers:
  dyadic:
    s1: 0
    s2: 10
    s3: 110
    s4: 111
  tenths:
    s1: 2
    s2: 2
    s3: 3
    s4: 4
  skewed:
    s1: 10
    s2: 1
  certain:
    s1: 0
    s2: inf
    s3: inf
    s4: inf
  thirds:
    s1: 1
    s2: 1
    s3: 2
    s4: 2
