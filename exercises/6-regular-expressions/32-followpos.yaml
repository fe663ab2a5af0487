title: A DFA by followpos
task: regex-to-dfa
method: followpos
regex: (a|b)*abb
