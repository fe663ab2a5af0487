# An exam that mixes generated problems with your own: statesheet sheet exercises/sheets/midterm.yaml
# For a class, replace "copies" by "roster: class.csv".
course: Theory of Computation
title: Midterm exam
date: 12 March
instructions: |
  You have 90 minutes. Show every step: an answer without its working earns half the points.

  In the tables, $\to$ marks the start state and $*$ a final state.
seed: midterm
copies: 4
duplex: true
problems:
  - task: remove-epsilon
    difficulty: easy
    points: 6
  - task: nfa-to-dfa
    answerStates: 5-6
    states: 4
    show: diagram
    points: 8
  - task: minimize
    method: table-filling
    points: 10
  - task: equivalence
    show: table
    points: 6
  - pick: 2
    from: ../5-moore-and-mealy
    points: 4
  - file: ../6-regular-expressions/30-words-ends.yaml
    title: A regular set
    points: 2
