exercise: dangling-suffixes
answers:
  sets-A: [[1], [1]]
  decodable-A: yes
  sets-B: [[0], [1]]
  string-B: 101
  decodable-B: no
