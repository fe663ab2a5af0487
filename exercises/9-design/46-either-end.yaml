title: Either end
task: design
language:
  or:
    - startsWith: "01"
    - endsWith: "01"
