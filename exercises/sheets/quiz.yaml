# A short quiz with tables to fill in: statesheet sheet exercises/sheets/quiz.yaml
course: Theory of Computation
title: Quiz on subsets and minimisation
instructions: You have 20 minutes. Fill in the tables, and draw each answer below its table.
seed: quiz
copies: 2
difficulty: easy
scaffold: true
points: 5
tasks: [nfa-to-dfa, minimize]
