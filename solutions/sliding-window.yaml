exercise: sliding-window
answers:
  tokens: [[0, 0, x], [0, 0, y], [2, 3, y], [0, 0, z]]
  digits: 5555551000000
