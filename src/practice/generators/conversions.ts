import { sum, upTo } from "../../automata/collections.js";
import { type Production, writeGrammar } from "../../automata/grammar.js";
import { liveStates, missingMoves, reachableStates } from "../../automata/moves.js";
import { parseGrammar } from "../../automata/parse-grammar.js";
import { stepsOf } from "../../procedures/steps.js";
import { drawRegex, symbolCount } from "./expressions.js";
import { type Brief, type Generator, machineSizes, NONE } from "./generator.js";
import { randomNfa } from "./machines.js";
import { drawMinimal } from "./outputs.js";

export const regexToDfaGenerator: Generator = {
  letters: true,
  sizes: ({ method }) =>
    method === "followpos"
      ? {
          easy: [[4, 4], [3, 3], NONE],
          medium: [[5, 5], [4, 5], NONE],
          hard: [[7, 7], [6, 7], NONE],
        }
      : {
          easy: [[3, 3], [3, 4], NONE],
          medium: [[5, 5], [5, 6], NONE],
          hard: [[6, 6], [6, 8], NONE],
        },
  draw: drawRegex,
  measure: (solution) => ({
    ...machineSizes(solution),
    states: symbolCount(solution.given.regex),
    rounds: 0,
  }),
};

/** The size of the answer is the number of symbols in the expression. Every state matters. */
export const faToRegexGenerator: Generator = {
  letters: true,
  sizes: () => ({
    easy: [[3, 3], [4, 5], NONE],
    medium: [[3, 3], [6, 8], NONE],
    hard: [[4, 4], [9, 12], NONE],
  }),
  draw: (brief) => {
    const machine = brief.random.chance(50) ? drawMinimal("fa", brief)?.machine : randomNfa(brief);
    return machine && liveStates(machine).size === brief.states ? { machine } : undefined;
  },
  measure: (solution) => ({
    ...machineSizes(solution),
    answerStates: symbolCount(solution.answer.regex),
    rounds: 0,
  }),
};

export const faToGrammarGenerator: Generator = {
  letters: true,
  sizes: () => ({
    easy: [[3, 3], [6, 7], NONE],
    medium: [[4, 4], [8, 9], NONE],
    hard: [[5, 5], [10, 12], NONE],
  }),
  draw: (brief) => {
    const machine = randomNfa(brief, { chain: brief.difficulty === "hard" ? 1 : 0 });
    return machine && { machine };
  },
  measure: (solution) => ({
    ...machineSizes(solution),
    answerStates: stepsOf(solution.steps, "productions")[0].rules.length,
    rounds: 0,
  }),
};

/** Above easy, one production has two terminals. A hard grammar is left-linear. */
function drawGrammar({ states, alphabet, difficulty, random }: Brief): { grammar: string } {
  const variables = [..."SABCDEFGHIJKLMNP"].slice(0, states);
  const long = difficulty === "easy" ? -1 : random.below(states);
  const productions = variables.flatMap((left, at): Production[] => {
    const word = (length: number): string[] => upTo(length).map(() => random.pick(alphabet));
    const onward = { left, word: word(at === long ? 2 : 1), variable: variables[at + 1] };
    const other = { left, word: word(1), variable: random.pick(variables) };
    return [onward, other, ...(random.chance(25) ? [{ left, word: word(random.below(2)) }] : [])];
  });
  return {
    grammar: writeGrammar(
      parseGrammar(
        writeGrammar({ side: difficulty === "hard" ? "left" : "right", variables, productions }),
      ),
    ),
  };
}

export const grammarToFaGenerator: Generator = {
  letters: true,
  sizes: () => ({
    easy: [[2, 3], [3, 4], NONE],
    medium: [[3, 3], [5, 5], NONE],
    hard: [[4, 4], [6, 6], NONE],
  }),
  draw: drawGrammar,
  measure: (solution) => {
    const [{ variables }] = stepsOf(solution.steps, "grammar-states");
    const [{ rules }] = stepsOf(solution.steps, "grammar-moves");
    const { machine } = solution.answer;
    if (
      !machine ||
      Math.min(liveStates(machine).size, reachableStates(machine).size) < machine.states.length
    )
      return undefined;
    return {
      ...machineSizes(solution),
      states: variables.length,
      rounds: 0,
      shape: String(sum(rules.map(({ moves }) => moves.length))),
    };
  },
};

/** The trap is always there: an easy DFA lacks a move, and a harder machine is nondeterministic. */
export const complementGenerator: Generator = {
  sizes: () => ({
    easy: [[3, 4], [4, 5], NONE],
    medium: [[3, 3], [4, 6], NONE],
    hard: [[4, 4], [7, 9], NONE],
  }),
  draw: (brief) => {
    const machine =
      brief.difficulty === "easy" ? drawMinimal("fa", brief)?.machine : randomNfa(brief);
    if (!machine || brief.difficulty !== "easy") return machine && { machine };
    const partial = {
      ...machine,
      transitions: machine.transitions.toSpliced(brief.random.below(machine.transitions.length), 1),
    };
    return reachableStates(partial).size === brief.states && missingMoves(partial).length
      ? { machine: partial }
      : undefined;
  },
  measure: (solution, { difficulty }) =>
    stepsOf(solution.steps, "stage").length === Number(difficulty !== "easy")
      ? { ...machineSizes(solution), rounds: 0 }
      : undefined,
};

/** Above easy there are several final states, so that a new start state is needed. */
export const reverseGenerator: Generator = {
  sizes: () => ({
    easy: [[3, 3], [3, 3], NONE],
    medium: [[4, 4], [5, 5], NONE],
    hard: [[6, 6], [7, 7], NONE],
  }),
  draw: (brief) => drawMinimal("fa", brief),
  measure: (solution) => ({ ...machineSizes(solution), rounds: 0 }),
};
