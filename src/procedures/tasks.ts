import type { Machine } from "../automata/machine.js";
import { parseRegex } from "../automata/parse-regex.js";
import { splitWord } from "../automata/words.js";
import { InputError, quote } from "../errors.js";
import { suggest } from "../suggest.js";
import { findClosures } from "./closure.js";
import { finishDesign } from "./design/finish.js";
import { compareDfas } from "./equivalence.js";
import { dfaByFollowpos } from "./followpos.js";
import { faToGrammar } from "./grammar/fa-to-grammar.js";
import { listWords } from "./list-words.js";
import {
  byMergingRows,
  byPairTable,
  byPartitions,
  minimize,
  type Reduction,
} from "./minimize/minimize.js";
import { nfaToDfa } from "./nfa-to-dfa.js";
import { type OperandKind, symbolsOf } from "./operand.js";
import { complementDfa } from "./operations/complement.js";
import { type Operation, productDfa } from "./operations/product.js";
import { reverseMachine } from "./operations/reverse.js";
import { compareOutputs } from "./output/compare-outputs.js";
import { dfaToMoore } from "./output/dfa-to-moore.js";
import { mealyToMooreByProduct } from "./output/mealy-to-moore-product.js";
import { mealyToMooreBySplitting } from "./output/mealy-to-moore-split.js";
import { mooreToMealy } from "./output/moore-to-mealy.js";
import { asDfa, asMachine, asNfa, buildMachine, stage } from "./prepare.js";
import type { Answer, Given, TaskName, TaskOptions } from "./problem.js";
import { EPSILON_RULES, removeEpsilon } from "./remove-epsilon.js";
import { runWord } from "./run.js";
import { byArden } from "./to-regex/arden.js";
import { byElimination } from "./to-regex/elimination.js";
import { type Conversion, inBestOrder } from "./to-regex/labels.js";
import type { Trace } from "./trace.js";
import { trim } from "./trim.js";

export type Method = (given: Given, options: TaskOptions, trace: Trace) => Answer;

export interface Task {
  /** The title of a problem that has none. */
  readonly title: string;
  readonly takes: readonly OperandKind[];
  readonly twoOperands?: true;
  /** The options that the task reads, each with its default if it has one. */
  readonly options: TaskOptions;
  /** The first is the default. */
  readonly methods: Readonly<Record<string, Method>>;
}

const LANGUAGE: readonly OperandKind[] = ["fa", "regex", "grammar"];
const ANY: readonly OperandKind[] = [...LANGUAGE, "moore", "mealy"];

/** A method that turns one machine into another. */
function conversion(convert: (machine: Machine, trace: Trace) => Machine): Method {
  return (given, _, trace) => ({ machine: convert(asMachine(given, trace), trace) });
}

function minimizing(reduce: Reduction): Method {
  return (given, options, trace) =>
    minimize(asDfa(given, trace), reduce, { ...options, keepOwnDead: !!given.machine }, trace);
}

const bySubsets: Method = (given, options, trace) => ({
  machine: nfaToDfa(asMachine(given, trace), options, trace),
});
const building: Method = (given, _, trace) => ({ machine: buildMachine(given, trace) });

function bothDfas(given: Given, trace: Trace): [Machine, Machine] {
  return [asDfa(given, trace, 1), asDfa(given.other ?? {}, trace, 2)];
}

function product(title: string, operation: Operation): Task {
  const standard: Method = (given, _, trace) => ({
    machine: productDfa(...bothDfas(given, trace), operation, trace),
  });
  return { title, takes: LANGUAGE, twoOperands: true, options: {}, methods: { standard } };
}

function toRegex(convert: Conversion, prepare: (given: Given, trace: Trace) => Machine): Method {
  return (given, { order }, trace) => {
    const machine = prepare(given, trace);
    const stray = order?.find((state) => !machine.states.includes(state));
    if (stray !== undefined) {
      throw new InputError(
        `order names ${quote(stray)}, which is not a state`,
        suggest(stray, machine.states, "states"),
      );
    }
    return { regex: inBestOrder(convert, trim(machine, trace), order, trace) };
  };
}

export const TASKS: Readonly<Record<TaskName, Task>> = {
  closure: {
    title: "ε-closures",
    takes: LANGUAGE,
    options: {},
    methods: {
      standard: (given, _, trace) => {
        const closures = findClosures(asMachine(given, trace), trace);
        return { closures: Object.fromEntries(closures.map((c) => [c.state, c.closure])) };
      },
    },
  },
  "remove-epsilon": {
    title: "Removing ε-moves",
    takes: LANGUAGE,
    options: {},
    methods: Object.fromEntries(
      EPSILON_RULES.map((rule) => [
        rule,
        conversion((machine, trace) => removeEpsilon(machine, trace, rule)),
      ]),
    ),
  },
  "nfa-to-dfa": {
    title: "NFA to DFA",
    takes: LANGUAGE,
    options: { rename: undefined, deadState: "hide" },
    methods: {
      subset: bySubsets,
      "via-nfa": (given, options, trace) => ({
        machine: nfaToDfa(asNfa(given, trace), options, trace),
      }),
    },
  },
  minimize: {
    title: "Minimisation",
    takes: ANY,
    options: { unreachable: "drop", deadState: "hide" },
    methods: {
      partition: minimizing(byPartitions),
      "table-filling": minimizing(byPairTable),
      "row-merge": minimizing(byMergingRows),
    },
  },
  equivalence: {
    title: "Equivalence",
    takes: ANY,
    twoOperands: true,
    options: {},
    methods: {
      standard: (given, _, trace) => {
        const [first, second] = bothDfas(given, trace);
        return (first.kind === "fa" ? compareDfas : compareOutputs)(first, second, trace);
      },
    },
  },
  "moore-to-mealy": {
    title: "Moore machine to Mealy machine",
    takes: ["moore"],
    options: {},
    methods: { standard: conversion(mooreToMealy) },
  },
  "mealy-to-moore": {
    title: "Mealy machine to Moore machine",
    takes: ["mealy"],
    options: {},
    methods: {
      product: conversion(mealyToMooreByProduct),
      split: conversion(mealyToMooreBySplitting),
    },
  },
  "dfa-to-moore": {
    title: "DFA to Moore machine",
    takes: LANGUAGE,
    options: {},
    methods: {
      standard: (given, _, trace) => ({ machine: dfaToMoore(asDfa(given, trace), trace) }),
    },
  },
  "dfa-to-mealy": {
    title: "DFA to Mealy machine",
    takes: LANGUAGE,
    options: {},
    methods: {
      standard: (given, _, trace) => {
        const dfa = asDfa(given, trace);
        const moore = stage(trace, { task: "dfa-to-moore" }, (inner) => dfaToMoore(dfa, inner));
        return { machine: mooreToMealy(moore, trace) };
      },
    },
  },
  "regex-to-nfa": {
    title: "Regular expression to ε-NFA",
    takes: ["regex"],
    options: {},
    methods: { standard: building },
  },
  run: {
    title: "Running a machine",
    takes: ANY,
    options: { words: undefined },
    methods: {
      standard: (given, { words = [] }, trace) => {
        const machine = asMachine(given, trace);
        const runs = words.map((text) =>
          runWord(machine, splitWord(text, machine.alphabet), trace),
        );
        return { runs };
      },
    },
  },
  "list-words": {
    title: "Listing a regular set",
    takes: LANGUAGE,
    options: { maxLength: 4 },
    methods: {
      // Words are read off an expression by eye, so its automaton is no part of the solution.
      standard: (given, { maxLength = 0 }, trace) =>
        listWords(buildMachine(given, trace.branch()), maxLength, trace),
    },
  },
  "regex-to-dfa": {
    title: "Regular expression to DFA",
    takes: ["regex"],
    options: { rename: undefined, deadState: "hide" },
    methods: {
      subset: bySubsets,
      followpos: (given, { deadState }, trace) => ({
        machine: dfaByFollowpos(
          parseRegex(given.regex ?? "", given.plus).tree,
          symbolsOf(given),
          deadState === "show",
          trace,
        ),
      }),
    },
  },
  "fa-to-regex": {
    title: "Automaton to regular expression",
    takes: LANGUAGE,
    options: { order: undefined },
    // Arden's rule needs coefficients without the empty word, so ε-moves go first, by the
    // method that adds the fewest moves.
    methods: {
      elimination: toRegex(byElimination, asMachine),
      arden: toRegex(byArden, (given, trace) => asNfa(given, trace, "close-before")),
    },
  },
  union: product("Union", "union"),
  intersection: product("Intersection", "intersection"),
  difference: product("Difference", "difference"),
  complement: {
    title: "Complement",
    takes: LANGUAGE,
    options: {},
    methods: {
      standard: (given, _, trace) => ({ machine: complementDfa(asDfa(given, trace), trace) }),
    },
  },
  reverse: {
    title: "Reversal",
    takes: LANGUAGE,
    options: {},
    methods: { standard: conversion(reverseMachine) },
  },
  "fa-to-grammar": {
    title: "Automaton to grammar",
    takes: LANGUAGE,
    options: {},
    methods: {
      standard: (given, _, trace) => ({
        grammar: faToGrammar(trim(asMachine(given, trace), trace), trace),
      }),
    },
  },
  "grammar-to-fa": {
    title: "Grammar to automaton",
    takes: ["grammar"],
    options: {},
    methods: { standard: building },
  },
  design: {
    title: "Designing a DFA",
    takes: ["language"],
    options: { deadState: "hide", words: undefined },
    methods: {
      standard: (given, options, trace) => finishDesign(buildMachine(given, trace), options, trace),
    },
  },
};

export const TASK_NAMES = Object.keys(TASKS) as readonly TaskName[];
