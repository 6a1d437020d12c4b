exercise: hundred-characters
answers:
  fixed-bits: 300
  huffman-bits: 224
  bits-saved: 76
  saving: 25.33%
  over-bytes: 72.00%
  efficiency: 99.10%
