title: A right-linear grammar
task: grammar-to-fa
grammar: |
  S -> aS | bA | ε
  A -> abS | b
