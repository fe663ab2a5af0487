title: Reading backwards
task: reverse
machine: |
  state  a   b
  ->q0   q1  q0
  *q1    -   q2
  *q2    q2  -
