title: A left-linear grammar
task: grammar-to-fa
grammar: |
  S -> S0 | A1
  A -> A1 | 0
