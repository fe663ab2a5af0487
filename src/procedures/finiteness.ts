import { EPSILON, type Machine } from "../automata/machine.js";
import { liveStates, movesOf, reachableStates } from "../automata/moves.js";
import type { Word } from "../automata/words.js";

/** `prefix`, then `loop` any number of times, then `suffix`, is always accepted. `loop` is not ε. */
export interface Loop {
  readonly prefix: Word;
  readonly loop: Word;
  readonly suffix: Word;
}

/** A language is infinite exactly when a cycle that reads something lies on an accepting path. */
export function findLoop(machine: Machine): Loop | undefined {
  const moves = movesOf(machine);
  const live = liveStates(machine);
  for (const state of reachableStates(machine)) {
    for (const { on, to } of live.has(state) ? moves.from(state) : []) {
      const back = on === EPSILON ? undefined : pathWord(machine, to, (end) => end === state);
      if (!back) continue;
      return {
        prefix: pathWord(machine, machine.start, (end) => end === state) ?? [],
        loop: [on, ...back],
        suffix: pathWord(machine, state, (end) => moves.isFinal(end)) ?? [],
      };
    }
  }
  return undefined;
}

/** The length of the longest word of a finite language; null if it has no word. */
export function longestWord(machine: Machine): number | null {
  const moves = movesOf(machine);
  const live = liveStates(machine);
  let longest: number | null = null;
  let states = moves.closure([machine.start]);
  for (let length = 0; states.some((state) => live.has(state)); length++) {
    if (moves.finalsIn(states).length) longest = length;
    const before = states;
    states = moves.closure(machine.alphabet.flatMap((on) => moves.step(before, on)));
  }
  return longest;
}

/** What is read along a path of fewest moves from a state to one that passes the test. */
function pathWord(
  machine: Machine,
  start: string,
  isEnd: (state: string) => boolean,
): Word | undefined {
  const via = new Map<string, { from: string; on: string } | undefined>([[start, undefined]]);
  for (const state of via.keys()) {
    if (isEnd(state)) {
      const word: string[] = [];
      for (let move = via.get(state); move; move = via.get(move.from)) word.push(move.on);
      return word.filter((on) => on !== EPSILON).reverse();
    }
    for (const move of movesOf(machine).from(state)) if (!via.has(move.to)) via.set(move.to, move);
  }
  return undefined;
}
