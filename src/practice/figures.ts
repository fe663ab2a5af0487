import { largest, sum } from "../automata/collections.js";
import type { Closure } from "../procedures/closure.js";
import type { Pair, Solution } from "../procedures/problem.js";
import { allSteps, type Step, stepsOf } from "../procedures/steps.js";
import type { Range } from "./random.js";

export const FIGURES = ["states", "answerStates", "rounds", "cells"] as const;
export const DIFFICULTIES = ["easy", "medium", "hard"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** How much work a problem is, read off its trace. docs/difficulty.md says what each counts. */
export type Figures = Readonly<Record<(typeof FIGURES)[number], number>>;
export type Band = Readonly<Record<keyof Figures, Range>>;

export function within(figures: Figures, band: Band): boolean {
  return FIGURES.every((name) => figures[name] >= band[name][0] && figures[name] <= band[name][1]);
}

/** The number of values that a student writes down in a step. */
function cellsOf(step: Step): number {
  switch (step.kind) {
    case "closures":
      return step.closures.length;
    case "epsilon-free-moves":
    case "subset-row":
    case "mealy-outputs":
    case "run-acceptor":
    case "run-transducer":
    case "reverse-moves":
      return step.moves.length;
    case "partition-round":
      return sum(step.blocks.map((block) => block.comparisons.length));
    case "marks-start":
      return step.marked.length;
    case "marks-round":
      return step.tests.length;
    case "rows-split":
    case "rows-merge":
      return step.machine.states.length;
    case "merge-classes":
    case "split-states":
    case "design-states":
      return step.machine.transitions.length;
    case "pair-table":
    case "output-table":
    case "position-rows":
    case "product-rows":
    case "output-pair-moves":
      return sum(step.rows.map((row) => row.moves.length));
    case "acceptance-outputs":
    case "state-outputs":
      return step.outputs.length;
    case "regex-pieces":
      return sum(step.pieces.map((piece) => piece.added.length));
    case "words-by-length":
      return sum(step.lengths.map((row) => row.words.length));
    case "syntax-tree":
      return 2 * step.nodes.filter(({ parts }) => parts.length).length;
    case "followpos":
      return step.positions.length;
    case "eliminate":
      return 2 * step.updates.length;
    case "solve-equation":
      return 2 + 2 * step.substitutions.length;
    case "grammar-moves":
    case "productions":
      return step.rules.length;
    default:
      return 0;
  }
}

export function cellsIn({ steps }: Solution): number {
  return sum(allSteps(steps).map(cellsOf));
}

/** The longest chain of ε-moves that some closure has to follow. */
export function chainLength({ steps }: Solution): number {
  const depthOf = ({ moves }: Closure): number => {
    const depths = new Map<string, number>();
    for (const { from, to, isNew } of moves) if (isNew) depths.set(to, (depths.get(from) ?? 0) + 1);
    return largest([...depths.values()]);
  };
  return largest(
    stepsOf(allSteps(steps), "closures").flatMap((step) => step.closures.map(depthOf)),
  );
}

/** The length of the word that leads to the last pair found. */
export function searchDepth(
  rows: readonly { pair: Pair; moves: readonly { pair: Pair | null; isNew: boolean }[] }[],
): number {
  const depths = new Map<string, number>();
  for (const { pair, moves } of rows) {
    const depth = (depths.get(pair.join()) ?? 0) + 1;
    for (const move of moves) if (move.isNew && move.pair) depths.set(move.pair.join(), depth);
  }
  return largest([...depths.values()]);
}
