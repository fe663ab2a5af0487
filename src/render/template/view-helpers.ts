import { groupBy, largest } from "../../automata/collections.js";
import { createMachine, EPSILON, type Machine, outputOf } from "../../automata/machine.js";
import {
  hasEpsilonMoves,
  missingMoves,
  movesOf,
  outputAlphabet,
  typeOf,
} from "../../automata/moves.js";
import { DEAD } from "../../automata/names.js";
import { parseRegex } from "../../automata/parse-regex.js";
import type { Word } from "../../automata/words.js";
import type { Closure } from "../../procedures/closure.js";
import type { BlockWork } from "../../procedures/minimize/partition.js";
import type { Operand, Pair } from "../../procedures/problem.js";
import { allSteps, type Step, stepsOf } from "../../procedures/steps.js";
import type { Drawer, Drawing } from "../diagram/draw.js";
import type { HelperOptions, Helpers } from "./engine.js";

/** Partial DFAs are drawn for a construction of at most this many states. */
const MAX_GROWING = 10;

/** The helpers that arrange recorded data for a template. They look things up, and solve nothing. */
export function viewHelpers(drawer: Drawer): Helpers {
  return {
    typeOf,
    allSteps,
    outputAlphabet,
    isPartial: (machine: Machine): boolean => missingMoves(machine).length > 0,
    plusReadings: ({ regex = "", plus }: Operand): readonly string[] =>
      parseRegex(regex, plus).plus,
    grid: (machine: Machine, { hash }: HelperOptions): object => gridOf(machine, hash.only),
    drawing: (machine: Machine, { hash }: HelperOptions): Drawing => drawer.draw(machine, hash),
    stepsOf: (steps: readonly Step[], kind: Step["kind"]): Step[] => stepsOf(steps, kind),
    /** Each step with the steps around it, as its template gets it. */
    walk: (steps: readonly Step[]): object[] =>
      steps.map((step, index) => ({
        ...step,
        trace: steps,
        index,
        previous: steps[index - 1],
        next: steps[index + 1],
      })),
    growing: (steps: readonly Step[], index: number): Drawing | undefined =>
      partialDfa(steps, index, drawer),
    triangle: triangleOf,
    revisits: (closures: readonly Closure[]): boolean =>
      closures.some(({ moves }) => moves.some((move) => !move.isNew)),
    splitting: (blocks: readonly BlockWork[]): BlockWork[] =>
      blocks.filter(({ parts }) => parts.length > 1),
    holding: (blocks: readonly BlockWork[]): BlockWork[] =>
      blocks.filter(({ parts, states }) => parts.length === 1 && states.length > 1),
    /** The states whose names do not show their members. */
    lettered: (tests: readonly { state: string }[]): object[] =>
      tests.filter(({ state }) => /^[A-Z]+$/.test(state)),
    /** Whether a name is printed just like its set. */
    showsMembers: (name: string | null, { data }: HelperOptions): boolean =>
      data.notation.subsets === "braces" && Boolean(name?.startsWith("[")),
    merged: (classes: readonly { states: readonly string[] }[]): object[] =>
      classes.filter(({ states }) => states.length > 1),
    runsIn: (steps: readonly Step[]): Step[] => steps.filter(({ kind }) => kind.startsWith("run-")),
    /** Renders its content with `@operand` set to the operand that a stage works on. */
    about(this: unknown, number: number | undefined, options: HelperOptions): string {
      const { given } = options.data.solution;
      const operand = number === 2 ? given.other : given;
      return options.fn(this, { data: { ...options.data, operand } });
    },
    listed: (steps: readonly Step[]): Word[] =>
      stepsOf(steps, "words-by-length").flatMap((step) => step.lengths.flatMap((row) => row.words)),
  };
}

/** A machine's transition table, or with `only` some of its rows. */
function gridOf(machine: Machine, only?: readonly string[]): object {
  const moves = movesOf(machine);
  const columns = hasEpsilonMoves(machine) ? [...machine.alphabet, EPSILON] : machine.alphabet;
  const type = typeOf(machine);
  return {
    columns,
    sets: type === "nfa" || type === "epsilon-nfa",
    // ∅ in a cell would be read as a state, or make no sense, so a dash marks a missing move.
    dashes: type === "moore" || machine.states.includes(DEAD),
    moore: type === "moore",
    mealy: type === "mealy",
    rows: (only ?? machine.states).map((state) => ({
      state,
      start: state === machine.start,
      final: moves.isFinal(state),
      output: type === "moore" ? outputOf(machine, state) : undefined,
      cells: columns.map((on) => ({
        targets: moves.targets(state, on),
        move: moves.cell(state, on)[0],
      })),
    })),
  };
}

/** The DFA as far as the subset row at `index`, unless that row is the last or adds no move. */
function partialDfa(steps: readonly Step[], index: number, drawer: Drawer): Drawing | undefined {
  const all = stepsOf(steps, "subset-row");
  const done = stepsOf(steps.slice(0, index + 1), "subset-row");
  if (all.length > MAX_GROWING || done.length === all.length) return undefined;
  const rows = done.map(({ state, moves }) =>
    moves.flatMap(({ on, to }) => (to === null ? [] : [{ from: state, on, to }])),
  );
  if (!rows[rows.length - 1].length) return undefined;
  const found = done.flatMap((row) => row.moves).filter((move) => move.isNew).length + 1;
  const states = all.slice(0, found).map((row) => row.state);
  const alphabet = all[0].moves.map((move) => move.on);
  const machine = createMachine({
    kind: "fa",
    states,
    alphabet,
    start: states[0],
    transitions: rows.flat(),
  });
  return drawer.draw(machine, { dashed: states.slice(done.length), bold: rows[rows.length - 1] });
}

/** The triangular table with the marks made up to the step at `index`. */
function triangleOf(steps: readonly Step[], index: number): object {
  const soFar = steps.slice(0, index + 1);
  const [first] = stepsOf(soFar, "marks-start");
  const rounds = [{ ...first, round: 0 }, ...stepsOf(soFar, "marks-round")];
  const latest = largest(rounds.map(({ round }) => round));
  const marks = groupBy(
    rounds.flatMap(({ marked, round }) => marked.map((pair) => ({ pair, round }))),
    ({ pair }) => JSON.stringify(pair),
  );
  const cell = (pair: Pair): object => {
    const round = marks.get(JSON.stringify(pair))?.[0].round;
    return { round, marked: round !== undefined, isNew: round === latest };
  };
  const { states } = first;
  return {
    columns: states.slice(0, -1),
    rows: states.slice(1).map((state, at) => ({
      state,
      cells: states.slice(0, at + 1).map((earlier) => cell([earlier, state])),
    })),
  };
}
