import type { Machine } from "../automata/machine.js";
import { movesOf } from "../automata/moves.js";
import type { Trace } from "./trace.js";

/** One symbol read from a set of states, with each value that is written down on the way. */
export interface SetMove {
  readonly on: string;
  /** δ(q, a) for each q of the set. */
  readonly parts: readonly { readonly state: string; readonly to: readonly string[] }[];
  /** The union of the parts. */
  readonly moved: readonly string[];
  /** The ε-closure of that union. */
  readonly reached: readonly string[];
}

/** A state that stands for a set, and the final states in that set. */
export interface FinalTest {
  readonly state: string;
  readonly set: readonly string[];
  readonly holds: readonly string[];
}

export function moveSet(
  machine: Machine,
  set: readonly string[],
  on: string,
  trace: Trace,
): SetMove {
  const moves = movesOf(machine);
  const parts = set.map((state) => ({ state, to: moves.targets(state, on) }));
  const moved = moves.sorted(parts.flatMap((part) => part.to));
  trace.spend(1 + parts.length);
  return { on, parts, moved, reached: moves.closure(moved) };
}

/** A state made from a set is final when the set holds a final state. */
export function testFinals(
  machine: Machine,
  states: readonly { readonly state: string; readonly set: readonly string[] }[],
): { tests: FinalTest[]; final: string[] } {
  const moves = movesOf(machine);
  const tests = states.map(({ state, set }) => ({ state, set, holds: moves.finalsIn(set) }));
  return { tests, final: tests.filter((test) => test.holds.length).map((test) => test.state) };
}
