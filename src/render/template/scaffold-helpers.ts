import { unique, upTo } from "../../automata/collections.js";
import type { Machine } from "../../automata/machine.js";
import { hasEpsilonMoves } from "../../automata/moves.js";
import type { Solution } from "../../procedures/problem.js";
import { allSteps, stepsOf } from "../../procedures/steps.js";
import type { Helpers } from "./engine.js";

/**
 * How many empty rows to print. `usual` depends on the question alone and is nearly always enough,
 * so the number tells nothing. A larger answer gets the next multiple of four, with rows to spare.
 */
function spareRows(needed: number, usual: number): number[] {
  return upTo(needed <= usual ? usual : 4 * Math.ceil((needed + 1) / 4));
}

/** What a scaffold may know: the shape of the question, and enough rows for the answer. */
function formOf({ given, steps, answer }: Solution): object {
  const all = allSteps(steps);
  const machines = [given.machine, given.other?.machine, answer.machine].filter(
    (m): m is Machine => !!m,
  );
  const size =
    given.machine?.states.length ?? stepsOf(steps, "grammar-states")[0]?.variables.length ?? 4;
  const built = answer.machine?.states.length ?? 0;
  const [pairs] = [...stepsOf(steps, "pair-table"), ...stepsOf(steps, "output-table")];
  const subsets = stepsOf(all, "subset-row").length;
  return {
    /** The states are known to the student only if the machine is given. */
    states: given.machine?.states,
    closed: !given.machine || hasEpsilonMoves(given.machine),
    prepared: steps.some(
      (step) =>
        step.kind === "stage" &&
        ["regex-to-nfa", "grammar-to-fa", "nfa-to-dfa"].includes(step.task),
    ),
    alphabet: pairs?.alphabet ?? unique(machines.flatMap((machine) => machine.alphabet)),
    subsetRows: spareRows(Math.max(subsets, built), Math.min(2 ** size, 2 * size + 2, 12)),
    pairRows: spareRows(pairs?.rows.length ?? 0, Math.min(2 * size + 1, 13)),
    partitionLines: spareRows(answer.partitions?.length ?? 0, Math.min(size, 6)),
    productRows: spareRows(built, Math.min(size * (given.other?.machine?.states.length ?? 3), 12)),
    extraRows: spareRows(built, size + 2),
    positions: upTo(stepsOf(steps, "followpos")[0]?.positions.length ?? 0),
    classRows: spareRows(built, Math.min(size, 12)),
    copyRows: spareRows(built, Math.min(2 * size + 1, 12)),
  };
}

export const SCAFFOLD_HELPERS: Helpers = {
  form: formOf,
  /** The empty triangular table for some states. */
  emptyTriangle: (states: readonly string[]): object => ({
    columns: states.slice(0, -1),
    rows: states.slice(1).map((state, at) => ({ state, cells: upTo(at + 1).map(() => ({})) })),
  }),
};
