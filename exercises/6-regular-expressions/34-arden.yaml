title: An expression by Arden’s theorem
task: fa-to-regex
method: arden
machine: |
  state  0   1
  ->*q1  q1  q2
  *q2    q3  q2
  q3     q1  q2
