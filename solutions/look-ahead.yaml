exercise: look-ahead
answers:
  instant: no
  odd: bccccc
  even: accccc
  forward: 010011
  cut-short: impossible
