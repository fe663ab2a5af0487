title: Two conditions at once
task: design
alphabet: [a, b]
language:
  count: { symbol: a, modulo: 2 }
  not: { contains: bb }
