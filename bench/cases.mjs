// What is measured. `files` are written to a scratch folder, and `args` are run there.
const SET = "sheet --tasks nfa-to-dfa,minimize,remove-epsilon --count 6 --seed 1";

export const CASES = [
  {
    name: "30 copies of 6 problems: sheet and key",
    args: `${SET} --copies 30 --no-solutions -o set30`,
  },
  {
    name: "300 copies of 6 problems: sheet and key",
    args: `${SET} --copies 300 --no-solutions -o set300`,
    runs: 1,
  },
  {
    name: "300 copies of 6 problems: generated and checked, to JSON",
    args: `${SET} --copies 300 -o -`,
  },
];
