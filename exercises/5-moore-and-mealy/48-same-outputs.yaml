title: A Moore and a Mealy machine compared
task: equivalence
machine: |
  state  0   1   output
  ->p0   p0  p1  0
  p1     p2  p1  1
  p2     p0  p1  1
other:
  machine: |
    state  0     1
    ->q0   q0/0  q1/1
    q1     q1/1  q1/1
