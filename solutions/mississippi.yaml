exercise: mississippi
answers:
  code:
    m: 0100
    i: 00
    s: 11
    p: 100
    " ": 0101
    r: 101
    v: 0110
    e: 0111
  bits: 46
  word: 10010100110100
  fixed-bits: 51
