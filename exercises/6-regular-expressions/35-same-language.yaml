title: Two expressions for one language
task: equivalence
regex: b+aa*b
other:
  regex: a*b
