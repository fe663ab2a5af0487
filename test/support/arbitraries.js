import fc from "fast-check";

/** Names chosen to collide once they are joined, split, lettered or used as keys. */
const NAMES = ["q1", "q10", "q2", "A", "a,b", "a", "b", "∅", "__proto__", "[q1]", "q11", "7"];
const alphabets = fc.constantFrom(["a"], ["a", "b"], ["b", "a"], ["a", "b"], ["a", "b", "c"]);

function machines(most, make) {
  return fc
    .tuple(fc.shuffledSubarray(NAMES, { minLength: 1, maxLength: most }), alphabets)
    .chain(([states, alphabet]) =>
      fc
        .tuple(fc.constantFrom(...states), make(states, alphabet))
        .map(([start, rest]) => ({ states, alphabet, start, ...rest })),
    );
}

function cells(states, symbols, moves) {
  const all = states.flatMap((from) => symbols.map((on) => [from, on]));
  return fc
    .tuple(...all.map(([from, on]) => moves.map((list) => list.map((m) => ({ from, on, ...m })))))
    .map((lists) => lists.flat());
}

const targets = (states, most) =>
  fc
    .subarray(states, { maxLength: Math.min(most, states.length) })
    .map((list) => list.map((to) => ({ to })));

const oneOrNone = (move) =>
  fc.oneof(
    { weight: 6, arbitrary: move.map((one) => [one]) },
    { weight: 1, arbitrary: fc.constant([]) },
  );

const automaton = (states, transitions) =>
  fc.record({ kind: fc.constant("fa"), final: fc.subarray(states), transitions });

export const nfas = machines(5, (states, alphabet) =>
  automaton(states, cells(states, alphabet, targets(states, 2))),
);

export const epsilonNfas = machines(5, (states, alphabet) =>
  automaton(states, cells(states, [...alphabet, ""], targets(states, 2))),
);

/** Often partial. */
export const dfas = machines(9, (states, alphabet) =>
  automaton(
    states,
    cells(states, alphabet, oneOrNone(fc.record({ to: fc.constantFrom(...states) }))),
  ),
);

export const automata = fc.oneof(dfas, nfas, epsilonNfas);

const outputs = fc.constantFrom("0", "1", "2");

export const mealys = machines(5, (states, alphabet) =>
  fc.record({
    kind: fc.constant("mealy"),
    transitions: cells(
      states,
      alphabet,
      oneOrNone(fc.record({ to: fc.constantFrom(...states), output: outputs })),
    ),
  }),
).filter((machine) => machine.transitions.length);

export const moores = machines(5, (states, alphabet) =>
  fc.record({
    kind: fc.constant("moore"),
    outputs: fc
      .tuple(...states.map(() => outputs))
      .map((list) => Object.fromEntries(states.map((state, at) => [state, list[at]]))),
    transitions: cells(states, alphabet, oneOrNone(fc.record({ to: fc.constantFrom(...states) }))),
  }),
);

/** An expression in our syntax (`regex`) and in JavaScript's (`pattern`). */
export const regexes = fc.letrec((tie) => {
  const joined = (sign) =>
    fc.tuple(tie("any"), tie("any")).map(([a, b]) => ({
      regex: `(${a.regex}${sign}${b.regex})`,
      pattern: `(?:${a.pattern}${sign}${b.pattern})`,
    }));
  const leaf = fc
    .constantFrom(
      ["a", "a"],
      ["b", "b"],
      ["a", "a"],
      ["b", "b"],
      ["c", "c"],
      ["ε", "(?:)"],
      ["∅", "[]"],
    )
    .map(([regex, pattern]) => ({ regex, pattern }));
  const repeated = fc
    .tuple(tie("any"), fc.constantFrom("*", "*", "+", "?"))
    .map(([inner, sign]) => ({
      regex: `(${inner.regex}${sign === "+" ? "⁺" : sign})`,
      pattern: `(?:${inner.pattern}${sign})`,
    }));
  return { any: fc.oneof({ maxDepth: 4 }, leaf, joined(""), joined(""), joined("|"), repeated) };
}).any;
