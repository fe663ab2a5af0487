import { createMachine, EPSILON } from "../../automata/machine.js";
import type { Solution } from "../../procedures/problem.js";
import { stepsOf } from "../../procedures/steps.js";
import { chainLength } from "../figures.js";
import { behaviourOf } from "../fingerprint.js";
import {
  type Brief,
  type Generator,
  type Measure,
  machineSizes,
  NONE,
  type Request,
} from "./generator.js";
import { randomNfa } from "./machines.js";

/** An ε-NFA with a chain of two or more ε-moves. A hard one also has an ε-cycle. */
export const drawEpsilonNfa: Generator["draw"] = (brief) => {
  const chain = Math.max(
    1,
    brief.random.between(brief.rounds[0], Math.min(brief.rounds[1], brief.states - 1)),
  );
  const machine = randomNfa(brief, { chain, cycle: brief.difficulty === "hard" });
  return machine && { machine };
};

/** The chain matters: without its last move the machine has another language. */
function measureChain(solution: Solution): Measure | undefined {
  const { machine } = solution.given;
  if (!machine) return undefined;
  const forward = machine.transitions.filter(
    ({ from, on, to }) =>
      on === EPSILON && machine.states.indexOf(from) < machine.states.indexOf(to),
  );
  const transitions = machine.transitions.filter((move) => move !== forward.at(-1));
  const cut = behaviourOf({ machine: createMachine({ ...machine, transitions }) });
  if (cut.fingerprint === behaviourOf({ machine }).fingerprint) return undefined;
  const { states, answerStates } = machineSizes(solution);
  return { states, answerStates: answerStates || states, rounds: chainLength(solution) };
}

export const closureGenerator: Generator = {
  sizes: () => ({
    easy: [
      [4, 4],
      [4, 4],
      [2, 2],
    ],
    medium: [
      [5, 5],
      [5, 5],
      [2, 3],
    ],
    hard: [
      [6, 7],
      [6, 7],
      [3, 4],
    ],
  }),
  draw: drawEpsilonNfa,
  measure: measureChain,
};

export const removeEpsilonGenerator: Generator = {
  ...closureGenerator,
  sizes: () => ({
    easy: [
      [3, 3],
      [3, 3],
      [2, 2],
    ],
    medium: [
      [4, 4],
      [4, 4],
      [2, 2],
    ],
    hard: [
      [5, 5],
      [5, 5],
      [2, 3],
    ],
  }),
};

function hasEpsilon({ method, epsilon }: Request): boolean {
  return method === "via-nfa" || epsilon === true;
}

export const subsetGenerator: Generator = {
  sizes: (request) =>
    hasEpsilon(request)
      ? {
          easy: [
            [4, 4],
            [3, 4],
            [2, 2],
          ],
          medium: [
            [4, 5],
            [4, 6],
            [2, 2],
          ],
          hard: [
            [6, 6],
            [6, 9],
            [2, 3],
          ],
        }
      : {
          easy: [[3, 3], [3, 4], NONE],
          medium: [[4, 4], [5, 7], NONE],
          hard: [[5, 5], [8, 11], NONE],
        },
  draw: (brief) => {
    if (hasEpsilon(brief)) return drawEpsilonNfa(brief);
    const machine = randomNfa(brief);
    return machine && { machine };
  },
  measure: (solution, brief: Brief) => {
    const rows = stepsOf(solution.steps, "subset-row");
    const unions = rows.filter((row) => row.set.length > 1).length;
    const [{ final }] = stepsOf(solution.steps, "subset-finals");
    const fits = rows.length >= brief.answerStates[0] && rows.length <= brief.answerStates[1];
    if (!fits || unions < Math.min(2, rows.length - 1) || final.length === rows.length)
      return undefined;
    return hasEpsilon(brief) ? measureChain(solution) : { ...machineSizes(solution), rounds: 0 };
  },
};
