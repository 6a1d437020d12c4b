exercise: kraft-budget
answers:
  sum: 1
  code:
    s1: 110
    s2: 0
    s3: 111
    s4: 10
  long-sum: 1025/1024
  long-code: impossible
  ninths: yes
