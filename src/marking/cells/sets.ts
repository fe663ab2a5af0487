import { EPSILON, type Machine } from "../../automata/machine.js";
import { movesOf } from "../../automata/moves.js";
import { sameSet } from "../names.js";
import type { Phrases } from "../phrases.js";
import type { Finding } from "../submission.js";

type States = readonly string[];

/** Says how a set is wrong without giving the right one away. */
export function setSlip(
  label: string,
  answer: States,
  right: States,
  say: Phrases,
): Finding | undefined {
  if (sameSet(answer, right)) return undefined;
  const extra = answer.filter((state) => !right.includes(state));
  const lacking = right.filter((state) => !answer.includes(state)).length;
  const why = extra.length
    ? `${say.series(extra)} ${extra.length > 1 ? "do" : "does"} not belong`
    : `your set lacks ${lacking > 1 ? `${lacking} members` : "a member"}`;
  return { kind: "wrong-cell", message: `${label} is not ${say.set(answer)}: ${why}.` };
}

/** Judges the values that are sets of states of one machine. */
export class SetCells {
  constructor(
    private readonly machine: Machine,
    private readonly say: Phrases,
  ) {}

  closure(state: string, answer: States): Finding | undefined {
    const label = this.say.closure(state);
    const right = movesOf(this.machine).closure([state]);
    if (sameSet([...answer, state], right) && !answer.includes(state)) {
      return {
        kind: "closure-without-self",
        message: `${label} lacks ${state}: a closure always holds the state itself.`,
      };
    }
    return this.oneStep(label, [state], answer) ?? setSlip(label, answer, right, this.say);
  }

  start(answer: States): Finding | undefined {
    const { start } = this.machine;
    const right = movesOf(this.machine).closure([start]);
    if (right.length > 1 && sameSet(answer, [start])) {
      const message = `The start state is not closed: the DFA starts in ${this.say.closure(start)}, not in ${start} alone.`;
      return { kind: "start-not-closed", message };
    }
    return (
      this.oneStep("The start state", [start], answer) ??
      setSlip("The start state", answer, right, this.say)
    );
  }

  /** One symbol read from a set. With `closed`, the closure of the result is wanted. */
  move(
    label: string,
    set: States,
    on: string,
    answer: States,
    closed: boolean = true,
  ): Finding | undefined {
    const moves = movesOf(this.machine);
    const moved = moves.step(set, on);
    const right = closed ? moves.closure(moved) : moved;
    if (!closed || sameSet(answer, right)) return setSlip(label, answer, right, this.say);
    if (sameSet(answer, moved)) {
      const message = `In ${label} the closure is left out: after reading ${on}, follow the ${this.say.eps}-moves from ${this.say.set(moved)} too.`;
      return { kind: "closure-left-out", message };
    }
    return this.oneStep(label, moved, answer) ?? setSlip(label, answer, right, this.say);
  }

  /** Whether a state that stands for a set is final. */
  final(name: string, set: States, marked: boolean): Finding | undefined {
    const holds = movesOf(this.machine).finalsIn(set);
    if (marked === holds.length > 0) return undefined;
    return marked
      ? {
          kind: "final-wrongly-marked",
          message: `${name} is marked as final, but it stands for no final state.`,
        }
      : {
          kind: "final-not-marked",
          message: `${name} is not marked as final, but it stands for the final state ${holds[0]} too.`,
        };
  }

  private oneStep(label: string, from: States, answer: States): Finding | undefined {
    const moves = movesOf(this.machine);
    const near = [...from, ...moves.step(from, EPSILON)];
    const onward = near.find((state) =>
      moves.targets(state, EPSILON).some((to) => !near.includes(to)),
    );
    if (onward === undefined || !sameSet(answer, near)) return undefined;
    const message = `${label} follows ${this.say.eps}-moves for one step only: another leaves ${onward}.`;
    return { kind: "closure-one-step", message };
  }
}
