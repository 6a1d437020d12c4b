# A submission with mistakes in it, to show the feedback.
exercise: ternary
student: "004217"
answers:
  dummies: 0
  mine: { a: 0, b: 10, c: 11, d: 120, e: 121, f: 122 }
  L: 35/18
---
exercise: six-letters
student: "004217"
answers:
  merges: [14, 25, 30, 55, 100]
  code: { a: 0, b: 101, c: 100, d: 111, e: 1101, f: 1010 }
  L: 2,24 bits
  H: 1.54
