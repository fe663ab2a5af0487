import { liveStates } from "../../automata/moves.js";
import { behaviourOf } from "../fingerprint.js";
import { type Generator, machineSizes, NONE } from "./generator.js";
import { machineOf, minimalSketch } from "./machines.js";

/** The result is neither of the two languages, and neither nothing nor everything. */
export const productGenerator: Generator = {
  sizes: () => ({
    easy: [[3, 3], [4, 5], NONE],
    medium: [[3, 3], [6, 7], NONE],
    hard: [[4, 4], [9, 11], NONE],
  }),
  draw: (brief) => {
    const first = minimalSketch("fa", brief.states, brief);
    const second = first && minimalSketch("fa", brief.difficulty === "easy" ? 2 : 3, brief);
    return (
      first &&
      second && {
        machine: machineOf(first, brief, { letter: "p" }),
        other: { machine: machineOf(second, brief) },
      }
    );
  },
  measure: (solution) => {
    const { given, answer } = solution;
    const [first, second, result] = [given, given.other ?? {}, answer].map(behaviourOf);
    const different =
      new Set([first, second, result].map(({ fingerprint }) => fingerprint)).size === 3;
    const fits =
      different && result.classes > 1 && answer.machine && liveStates(answer.machine).size > 0;
    return fits ? { ...machineSizes(solution), rounds: 0 } : undefined;
  },
};
