import { conditionOf } from "../automata/language.js";
import type { Machine } from "../automata/machine.js";
import { hasEpsilonMoves, isDeterministic } from "../automata/moves.js";
import { parseGrammar } from "../automata/parse-grammar.js";
import { parseRegex } from "../automata/parse-regex.js";
import { rememberingDfa } from "./design/design.js";
import { grammarToFa } from "./grammar/grammar-to-fa.js";
import { nfaToDfa } from "./nfa-to-dfa.js";
import { symbolsOf } from "./operand.js";
import type { Operand, TaskName } from "./problem.js";
import { regexToNfa } from "./regex-to-nfa.js";
import { type EpsilonRule, removeEpsilon } from "./remove-epsilon.js";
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
export function buildMachine(operand: Operand, trace: Trace): Machine {
  const { machine, regex = "", plus, grammar, language } = operand;
  if (machine) return machine;
  const alphabet = symbolsOf(operand);
  if (language) return rememberingDfa(conditionOf(language, alphabet), alphabet, trace);
  if (grammar !== undefined) return grammarToFa(parseGrammar(grammar), alphabet, trace);
  return regexToNfa(parseRegex(regex, plus).tree, alphabet, trace);
}

/** The operand as a machine. An expression or a grammar takes a stage. */
export function asMachine(given: Operand, trace: Trace, operand?: 1 | 2): Machine {
  if (given.machine) return given.machine;
  const task = given.grammar === undefined ? "regex-to-nfa" : "grammar-to-fa";
  return stage(trace, { task, operand }, (inner) => buildMachine(given, inner));
}

/** The operand as a machine without ε-moves. */
export function asNfa(given: Operand, trace: Trace, rule?: EpsilonRule): Machine {
  const machine = asMachine(given, trace);
  if (!hasEpsilonMoves(machine)) return machine;
  return stage(trace, { task: "remove-epsilon" }, (inner) => removeEpsilon(machine, inner, rule));
}

/** The operand as a DFA, perhaps partial. Subsets get letters, which keeps the later work short. */
export function asDfa(given: Operand, trace: Trace, operand?: 1 | 2): Machine {
  const machine = asMachine(given, trace, operand);
  if (isDeterministic(machine)) return machine;
  return stage(trace, { task: "nfa-to-dfa", operand }, (inner) =>
    nfaToDfa(machine, { rename: true }, inner),
  );
}
