import type { Machine } from "../automata/machine.js";
import { hasEpsilonMoves } from "../automata/moves.js";
import { splitWord } from "../automata/words.js";
import { findClosures } from "./closure.js";
import { compareDfas } from "./equivalence.js";
import { listWords } from "./list-words.js";
import {
  byMergingRows,
  byPairTable,
  byPartitions,
  minimize,
  type Reduction,
} from "./minimize/minimize.js";
import { nfaToDfa } from "./nfa-to-dfa.js";
import { dfaToMoore } from "./output/dfa-to-moore.js";
import { mealyToMooreByProduct } from "./output/mealy-to-moore-product.js";
import { mealyToMooreBySplitting } from "./output/mealy-to-moore-split.js";
import { mooreToMealy } from "./output/moore-to-mealy.js";
import { asDfa, asMachine, buildMachine, stage } from "./prepare.js";
import type { Answer, Given, TaskName, TaskOptions } from "./problem.js";
import { removeEpsilon } from "./remove-epsilon.js";
import { runWord } from "./run.js";
import type { Trace } from "./trace.js";

export type Method = (given: Given, options: TaskOptions, trace: Trace) => Answer;
export type OperandKind = Machine["kind"] | "regex";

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

const LANGUAGE: readonly OperandKind[] = ["fa", "regex"];

/** A method that turns one machine into another. */
function conversion(convert: (machine: Machine, trace: Trace) => Machine): Method {
  return (given, _, trace) => ({ machine: convert(asMachine(given, trace), trace) });
}

function minimizing(reduce: Reduction): Method {
  return (given, options, trace) =>
    minimize(asDfa(given, trace), reduce, { ...options, keepOwnDead: !!given.machine }, trace);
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
    methods: { standard: conversion(removeEpsilon) },
  },
  "nfa-to-dfa": {
    title: "NFA to DFA",
    takes: LANGUAGE,
    options: { rename: undefined, deadState: "hide" },
    methods: {
      subset: (given, options, trace) => ({
        machine: nfaToDfa(asMachine(given, trace), options, trace),
      }),
      "via-nfa": (given, options, trace) => {
        const machine = asMachine(given, trace);
        const nfa = hasEpsilonMoves(machine)
          ? stage(trace, { task: "remove-epsilon" }, (inner) => removeEpsilon(machine, inner))
          : machine;
        return { machine: nfaToDfa(nfa, options, trace) };
      },
    },
  },
  minimize: {
    title: "Minimising a DFA",
    takes: LANGUAGE,
    options: { unreachable: "drop", deadState: "hide" },
    methods: {
      partition: minimizing(byPartitions),
      "table-filling": minimizing(byPairTable),
      "row-merge": minimizing(byMergingRows),
    },
  },
  equivalence: {
    title: "Equivalence",
    takes: LANGUAGE,
    twoOperands: true,
    options: {},
    methods: {
      standard: (given, _, trace) =>
        compareDfas(asDfa(given, trace, 1), asDfa(given.other ?? {}, trace, 2), trace),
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
    methods: { standard: (given, _, trace) => ({ machine: buildMachine(given, trace) }) },
  },
  run: {
    title: "Running a machine",
    takes: [...LANGUAGE, "moore", "mealy"],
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
};

export const TASK_NAMES = Object.keys(TASKS) as readonly TaskName[];
