exercise: comma
answers:
  unsorted: 3.12
  code:
    s1: 00000
    s2: 1
    s3: 0001
    s4: 00001
    s5: 01
    s6: 001
  L: 2.34
  L-optimal: 2.24
