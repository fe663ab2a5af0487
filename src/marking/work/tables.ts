import type { Machine } from "../../automata/machine.js";
import { movesOf, reachableStates } from "../../automata/moves.js";
import { DEAD } from "../../automata/names.js";
import { completeBoth } from "../../procedures/complete.js";
import { OPERATIONS, type Operation } from "../../procedures/operations/product.js";
import type { Pair, Solution } from "../../procedures/problem.js";
import { stepsOf } from "../../procedures/steps.js";
import { Trace } from "../../procedures/trace.js";
import { outputFault } from "../behaviour.js";
import { outputSlip, valueSlip } from "../cells/values.js";
import { Names } from "../names.js";
import type { Phrases } from "../phrases.js";
import { Tally } from "../submission.js";

/** A Mealy machine made from a Moore machine, cell by cell if it keeps the names. */
export function markMealy(
  { given, steps, answer }: Solution,
  machine: Machine,
  say: Phrases,
): Tally | undefined {
  const moore = stepsOf(steps, "stage").at(-1)?.machine ?? given.machine;
  if (!moore || !answer.machine) return undefined;
  const tally = new Tally();
  const due = stepsOf(steps, "mealy-outputs")[0].moves;
  const fromSource = {
    ...answer.machine,
    transitions: due.map((move) => ({ ...move, output: moore.outputs?.[move.from] })),
  };
  if (!outputFault(machine, fromSource, false, say)) {
    // One misunderstanding, carried through the whole table, costs half: the moves are right.
    tally.add(undefined);
    tally.add(
      due.map((move) => outputSlip(moore, move, moore.outputs?.[move.from] ?? "")).find(Boolean),
    );
    return tally;
  }
  if (!moore.states.every((state) => state === DEAD || machine.states.includes(state)))
    return undefined;
  for (const move of due.filter(({ from }) => machine.states.includes(from))) {
    const [own] = movesOf(machine).cell(move.from, move.on);
    tally.add(
      valueSlip(
        `The next state of ${move.from} on ${move.on}`,
        own?.to ?? "",
        own?.to === move.to,
        "the moves stay as they are",
      ),
    );
    if (own) tally.add(outputSlip(moore, move, own.output ?? ""));
  }
  return tally;
}

/** A product whose states are named by their pairs; nothing if they are not. */
export function markProduct(
  first: Machine,
  second: Machine,
  operation: Operation,
  machine: Machine,
  say: Phrases,
): Tally | undefined {
  const both = completeBoth(first, second, new Trace());
  const [left, right] = both.map(movesOf);
  const names = new Names(both.flatMap(({ states }) => states));
  const pairs = new Map([...reachableStates(machine)].map((state) => [state, names.list(state)]));
  if (
    [...pairs.values()].some(
      (pair) => pair.length !== 2 || pair.some((name, at) => !both[at].states.includes(name)),
    )
  )
    return undefined;
  const tally = new Tally();
  const isPair = (state: string | undefined, [p, q]: Pair): boolean => {
    const own = pairs.get(state ?? "");
    return own
      ? own[0] === p && own[1] === q
      : !OPERATIONS[operation](p !== DEAD, q !== DEAD && operation !== "difference");
  };
  tally.add(
    valueSlip(
      "The start state",
      machine.start,
      isPair(machine.start, [first.start, second.start]),
      "it pairs the two start states",
    ),
  );
  for (const [state, [p, q]] of pairs) {
    for (const on of both[0].alphabet) {
      const [own] = movesOf(machine).targets(state, on);
      tally.add(
        valueSlip(
          `δ′(${state}, ${on})`,
          own ?? "",
          isPair(own, [left.next(p, on), right.next(q, on)]),
          `follow ${say.series([p, q])} each in its own machine`,
        ),
      );
    }
    const final = OPERATIONS[operation](left.isFinal(p), right.isFinal(q));
    const slip = final
      ? {
          kind: "final-not-marked",
          message: `${state} is final in the ${operation}, but is not marked.`,
        }
      : {
          kind: "final-wrongly-marked",
          message: `${state} is marked, but is not final in the ${operation}.`,
        };
    tally.add(final === movesOf(machine).isFinal(state) ? undefined : slip);
  }
  return tally;
}
