import type { Machine } from "../../automata/machine.js";
import type { OutputMove } from "../../procedures/run.js";
import type { Finding } from "../submission.js";

export function valueSlip(
  label: string,
  answer: string,
  right: boolean,
  why: string = "",
): Finding | undefined {
  return right
    ? undefined
    : { kind: "wrong-cell", message: `${label} is not ${answer || "empty"}${why && `: ${why}`}.` };
}

/** The output on a move of a Mealy machine that was made from `moore`. */
export function outputSlip(
  moore: Machine,
  { from, on, to, output }: OutputMove,
  answer: string,
): Finding | undefined {
  const label = `The output of ${from} on ${on}`;
  if (answer === output || answer !== moore.outputs?.[from])
    return valueSlip(label, answer, answer === output);
  const message = `${label} is taken from the source state. A move writes the output of the state that it enters, here ${to}.`;
  return { kind: "output-from-source", message };
}
