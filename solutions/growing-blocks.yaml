exercise: growing-blocks
answers:
  H: 0.4690
  singles: 1
  pair-code:
    aa: 0
    ab: 11
    ba: 100
    bb: 101
  pairs: 0.645
  triples: 799/1500
  gap: 0.0637
