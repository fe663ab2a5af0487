title: Adding only the start state to the final states
task: remove-epsilon
method: start-final
machine: |
  state  a   b   ε
  ->q0   q0  -   q1
  q1     -   q1  q2
  *q2    q0  -   -
