title: Starting with 1, and of odd length
task: intersection
machine: |
  state  0   1
  ->p0   -   p1
  *p1    p1  p1
other:
  machine: |
    state  0   1
    ->q0   q1  q1
    *q1    q0  q0
