import type { Machine } from "../automata/machine.js";
import { isDeterministic } from "../automata/moves.js";
import { parseRegex } from "../automata/parse-regex.js";
import { nfaToDfa } from "./nfa-to-dfa.js";
import type { Operand, TaskName } from "./problem.js";
import { regexToNfa } from "./regex-to-nfa.js";
import type { Step } from "./steps.js";
import type { Trace } from "./trace.js";

/** A whole procedure that runs before the main one, with its own steps and the machine it yields. */
export interface StageStep {
  readonly kind: "stage";
  readonly task: TaskName;
  /** Which of two operands it works on, where there are two. */
  readonly operand?: 1 | 2;
  readonly steps: readonly Step[];
  readonly machine: Machine;
}

export function stage(
  trace: Trace,
  { task, operand }: Pick<StageStep, "task" | "operand">,
  procedure: (inner: Trace) => Machine,
): Machine {
  const inner = trace.branch();
  const machine = procedure(inner);
  trace.record({ kind: "stage", task, ...(operand && { operand }), steps: inner.steps, machine });
  return machine;
}

/** The operand as a machine, with the steps that build it written straight to `trace`. */
export function buildMachine({ machine, regex = "", plus }: Operand, trace: Trace): Machine {
  return machine ?? regexToNfa(parseRegex(regex, plus).tree, trace);
}

/** The operand as a machine. An expression takes a stage. */
export function asMachine(given: Operand, trace: Trace, operand?: 1 | 2): Machine {
  if (given.machine) return given.machine;
  return stage(trace, { task: "regex-to-nfa", operand }, (inner) => buildMachine(given, inner));
}

/** The operand as a DFA, perhaps partial. Subsets get letters, which keeps the later work short. */
export function asDfa(given: Operand, trace: Trace, operand?: 1 | 2): Machine {
  const machine = asMachine(given, trace, operand);
  if (isDeterministic(machine)) return machine;
  return stage(trace, { task: "nfa-to-dfa", operand }, (inner) =>
    nfaToDfa(machine, { rename: true }, inner),
  );
}
