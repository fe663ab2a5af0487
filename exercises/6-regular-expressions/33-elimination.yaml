title: An expression by eliminating states
task: fa-to-regex
machine: |
  state  a   b
  ->q0   q1  q0
  q1     q1  q2
  *q2    q1  q0
