exercise: seven-then-eight
answers:
  dummies-X: 0
  L-X: 1.7
  shannon-X: 2.3
  dummies-Y: 1
  code-Y:
    s1: 1
    s2: 00
    s3: 01
    s4: 02
    s5: 20
    s6: 21
    s7: 220
    s8: 221
  L-Y: 1.74
