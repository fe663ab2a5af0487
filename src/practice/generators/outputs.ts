import type { Machine } from "../../automata/machine.js";
import { outputAlphabet } from "../../automata/moves.js";
import { type Brief, type Generator, machineSizes, NONE } from "./generator.js";
import { machineOf, minimalSketch } from "./machines.js";

function outputCount({ difficulty }: Brief): number {
  return difficulty === "hard" ? 3 : 2;
}

/** A minimal machine that writes every one of its outputs. */
export function drawMinimal(kind: Machine["kind"], brief: Brief): { machine: Machine } | undefined {
  const sketch = minimalSketch(kind, brief.states, brief, outputCount(brief));
  const machine = sketch && machineOf(sketch, brief);
  const usesAll =
    machine && (kind === "fa" || outputAlphabet(machine).length === outputCount(brief));
  return usesAll ? { machine } : undefined;
}

/** For the conversions that keep the states. */
export function sameStatesGenerator(kind: "fa" | "moore"): Generator {
  return {
    sizes: () => ({
      easy: [[3, 3], [3, 3], NONE],
      medium: [[4, 4], [4, 4], NONE],
      hard: [[5, 6], [5, 6], NONE],
    }),
    draw: (brief) => drawMinimal(kind, brief),
    measure: (solution) => ({ ...machineSizes(solution), rounds: 0 }),
  };
}

export const mealyToMooreGenerator: Generator = {
  sizes: ({ method }) =>
    method === "split"
      ? {
          easy: [[3, 3], [4, 4], NONE],
          medium: [[4, 4], [5, 6], NONE],
          hard: [[5, 5], [8, 9], NONE],
        }
      : {
          easy: [[2, 2], [4, 4], NONE],
          medium: [[3, 3], [6, 6], NONE],
          hard: [[3, 3], [9, 9], NONE],
        },
  draw: (brief) => drawMinimal("mealy", brief),
  measure: (solution) => {
    // Some state is entered with two outputs, and every state is entered, so no output is a guess.
    const { states, transitions } = solution.given.machine as Machine;
    const entries = new Set(transitions.map(({ to, output }) => `${to}/${output}`));
    const entered = new Set(transitions.map(({ to }) => to)).size;
    if (entries.size === entered || entered < states.length) return undefined;
    return { ...machineSizes(solution), rounds: 0 };
  },
};
