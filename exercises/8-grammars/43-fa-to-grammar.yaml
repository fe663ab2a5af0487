title: A grammar from a DFA
task: fa-to-grammar
machine: |
  state  a   b
  ->q0   q1  q0
  q1     q2  q0
  *q2    q2  q2
