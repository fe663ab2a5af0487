title: The complement of an NFA
task: complement
machine: |
  state  a        b
  ->q0   {q0,q1}  -
  q1     -        q2
  *q2    -        q2
