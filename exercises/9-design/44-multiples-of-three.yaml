title: Binary multiples of 3
task: design
language:
  binary: { modulo: 3 }
