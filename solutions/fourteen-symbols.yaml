exercise: fourteen-symbols
answers:
  huffman-bits: 177
  fixed-bits: 232
  saving: 23.71%
