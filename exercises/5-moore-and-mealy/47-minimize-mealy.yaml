title: Minimising a Mealy machine
task: minimize
machine: |
  state  0    1
  ->A    B/0  C/1
  B      A/0  D/1
  C      E/1  A/0
  D      E/1  B/0
  E      C/0  E/1
