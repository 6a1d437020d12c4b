exercise: could-be-huffman
answers:
  q1: yes
  q2: no
  q3: no
  q4: yes
  q5: no
