import { createMachine, type Machine } from "../automata/machine.js";
import { findClosures } from "./closure.js";
import { type FinalTest, moveSet, type SetMove, testFinals } from "./set-move.js";
import type { Trace } from "./trace.js";

export type RemoveEpsilonStep =
  | {
      readonly kind: "epsilon-free-moves";
      /** One for each state and symbol; `reached` is δ′(state, on). */
      readonly moves: readonly (SetMove & {
        readonly state: string;
        readonly closure: readonly string[];
      })[];
    }
  | {
      readonly kind: "epsilon-free-finals";
      readonly tests: readonly FinalTest[];
      readonly final: readonly string[];
    };

/** An NFA with the same states and language, and no ε-moves. */
export function removeEpsilon(machine: Machine, trace: Trace): Machine {
  // 1. The closure of each state.
  const closures = findClosures(machine, trace);

  // 2. δ′(q, a) = closure(δ(closure(q), a)) for each state and symbol.
  const moves = closures.flatMap(({ state, closure }) =>
    machine.alphabet.map((on) => ({ state, closure, ...moveSet(machine, closure, on, trace) })),
  );
  trace.record({ kind: "epsilon-free-moves", moves });

  // 3. A state is final when its closure holds a final state. Without this the empty word is lost.
  const sets = closures.map(({ state, closure }) => ({ state, set: closure }));
  const { tests, final } = testFinals(machine, sets);
  trace.record({ kind: "epsilon-free-finals", tests, final });

  const transitions = moves.flatMap(({ state, on, reached }) => {
    trace.spend(reached.length);
    return reached.map((to) => ({ from: state, on, to }));
  });
  return createMachine({ ...machine, final, transitions });
}
