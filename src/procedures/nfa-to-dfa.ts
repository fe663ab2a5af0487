import type { Machine } from "../automata/machine.js";
import { hasEpsilonMoves } from "../automata/moves.js";
import type { TaskOptions } from "./problem.js";
import { renameToLetters } from "./rename.js";
import { buildSubsets } from "./subset.js";
import type { Trace } from "./trace.js";

/**
 * A DFA by subsets, named as the notes name them: with ε-moves the subsets get letters as they
 * are found; without, they keep names like [q0,q1] and `rename` adds a renaming at the end.
 */
export function nfaToDfa(nfa: Machine, options: TaskOptions, trace: Trace): Machine {
  const letters = hasEpsilonMoves(nfa) && options.rename !== false;
  const dfa = buildSubsets(nfa, { letters, showDead: options.deadState === "show" }, trace);
  return options.rename && !letters ? renameToLetters(dfa, nfa.states, trace) : dfa;
}
