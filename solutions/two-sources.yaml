exercise: two-sources
answers:
  H-X: 1.875
  L-X: 1.875
  C2-for-X: no
  loss: 0.1250
  X-from-Y: 0.1250
  H-Y: 2.000
  C2-for-Y: yes
