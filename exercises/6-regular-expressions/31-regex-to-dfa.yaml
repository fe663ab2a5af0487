title: A DFA by way of an ε-NFA
task: regex-to-dfa
regex: a(a|b)*
