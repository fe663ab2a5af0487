title: Closing only before the move
task: remove-epsilon
method: close-before
machine: |
  state  a   b   ε
  ->q0   q0  -   q1
  q1     -   q1  q2
  *q2    q0  -   -
