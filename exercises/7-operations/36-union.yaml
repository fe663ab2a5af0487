title: An even number of a, or ending in b
task: union
machine: |
  state  a   b
  ->*p0  p1  p0
  p1     p0  p1
other:
  machine: |
    state  a   b
    ->q0   q0  q1
    *q1    q0  q1
