import { EPSILON, type Machine } from "../automata/machine.js";
import { movesOf, reachableStates, withoutStates } from "../automata/moves.js";
import { DEAD } from "../automata/names.js";
import { parseGrammar } from "../automata/parse-grammar.js";
import { complete } from "../procedures/complete.js";
import { refinePartitions } from "../procedures/minimize/partition.js";
import { KIND_NAMES, kindOf } from "../procedures/operand.js";
import type { Solution, TaskName } from "../procedures/problem.js";
import { Trace } from "../procedures/trace.js";
import type { Phrases } from "./phrases.js";
import type { Finding, Submission } from "./submission.js";

const MAY_CHOOSE: readonly TaskName[] = [
  "remove-epsilon",
  "regex-to-nfa",
  "grammar-to-fa",
  "reverse",
];

/** Why an answer is not the kind of thing that the question asks for. */
export function formFault(
  { task, answer: right }: Solution,
  answer: Submission,
  say: Phrases,
): Finding | undefined {
  const wanted = KIND_NAMES[kindOf(right)];
  if (!answer.machine && answer.regex === undefined && answer.grammar === undefined) {
    return {
      kind: "missing-answer",
      message: `The question asks for ${wanted}, and none is given.`,
    };
  }
  if (kindOf(answer) !== kindOf(right)) {
    return {
      kind: "wrong-kind",
      message: `The question asks for ${wanted}, but this is ${KIND_NAMES[kindOf(answer)]}.`,
    };
  }
  if (answer.grammar !== undefined && parseGrammar(answer.grammar).side === "left") {
    return {
      kind: "wrong-kind",
      message: "The question asks for a right-linear grammar, but this one is left-linear.",
    };
  }
  if (answer.machine?.kind !== "fa") return undefined;
  const moves = movesOf(answer.machine);
  const silent = answer.machine.transitions.find(({ on }) => on === EPSILON);
  const needsDfa = !MAY_CHOOSE.includes(task);
  if (silent && (needsDfa || task === "remove-epsilon")) {
    const move = `${silent.from} has a move on ${say.eps} to ${silent.to}`;
    return needsDfa
      ? { kind: "not-deterministic", message: `This is not a DFA: ${move}.` }
      : {
          kind: "epsilon-move-left",
          message: `The answer may have no ${say.eps}-moves, but ${move}.`,
        };
  }
  const choice =
    needsDfa && answer.machine.transitions.find(({ from, on }) => moves.cell(from, on).length > 1);
  if (!choice) return undefined;
  const targets = say.series(moves.targets(choice.from, choice.on));
  return {
    kind: "not-deterministic",
    message: `This is not a DFA: on ${choice.on}, ${choice.from} goes to ${targets}. If that set is one state, give it a row.`,
  };
}

/** Why a deterministic machine is not minimal. A dead state may be shown or left out. */
export function minimalityFaults(machine: Machine, say: Phrases): Finding[] {
  const reachable = reachableStates(machine);
  const unreachable = machine.states.filter((state) => !reachable.has(state));
  const used = withoutStates(machine, unreachable);
  const classes =
    refinePartitions(used.kind === "fa" ? complete(used, new Trace()) : used, new Trace()).at(-1) ??
    [];
  const alike = classes
    .map((block) => block.filter((state) => reachable.has(state)))
    .find((block) => block.length > 1);
  const idle = unreachable.filter((state) => state !== DEAD);
  return [
    ...(idle.length
      ? [
          {
            kind: "unreachable-kept",
            message: `No word reaches ${say.series(idle)}. A minimal machine has no unreachable state.`,
          },
        ]
      : []),
    ...(alike
      ? [
          {
            kind: "not-minimal",
            message: `The machine is not minimal: no word tells ${say.series(alike.slice(0, 2))} apart, so merge them.`,
          },
        ]
      : []),
  ];
}
