import type { Machine } from "../../automata/machine.js";
import { splitWord } from "../../automata/words.js";
import type { Operand, Solution, TaskName } from "../problem.js";
import { acceptorOf, accepts, silentReach } from "./acceptor.js";
import { countWords, firstDifference, isFiniteLanguage } from "./languages.js";
import { isMinimal } from "./minimality.js";
import { verdictWriter, writeAlike, writerOf, written } from "./outputs.js";

/** One claim about a solution. Returns what is wrong, or nothing if the claim holds. */
type Check = (solution: Solution, maxStates: number) => string | undefined;

function unless(holds: boolean, fault: string): string | undefined {
  return holds ? undefined : fault;
}

/** A claim about the machine in the answer. */
function ofMachine(
  fault: string,
  holds: (machine: Machine, solution: Solution, maxStates: number) => boolean,
): Check {
  return (solution, maxStates) => {
    const { machine } = solution.answer;
    return machine ? unless(holds(machine, solution, maxStates), fault) : "there is no machine";
  };
}

function hasNoChoice({ transitions }: Machine): boolean {
  const cells = new Set(transitions.map(({ from, on }) => JSON.stringify([from, on])));
  return cells.size === transitions.length;
}

function sameLanguage(machine: Machine, given: Operand, maxStates: number): boolean {
  const prune = !hasNoChoice(machine) || machine.transitions.some(({ on }) => on === "");
  const options = { maxStates, prune };
  return firstDifference(acceptorOf(given), acceptorOf({ machine }), options) === undefined;
}

const keepsLanguage = ofMachine("the language changed", (machine, { given }, maxStates) =>
  sameLanguage(machine, given, maxStates),
);
const epsilonFree = ofMachine("an ε-move is left", (m) =>
  m.transitions.every(({ on }) => on !== ""),
);
const deterministic = ofMachine("the machine is not deterministic", hasNoChoice);
const minimal = ofMachine("the DFA is not minimal", (machine) =>
  isMinimal(acceptorOf({ machine })),
);
const completeIfAsked = ofMachine(
  "a move is missing",
  ({ states, alphabet, transitions }, { options }) =>
    options.deadState !== "show" || transitions.length === states.length * alphabet.length,
);
const isDfa = [epsilonFree, deterministic, completeIfAsked];

const rowMergedKeepsLanguage: Check = ({ given, answer: { rowMerged } }, maxStates) =>
  unless(!rowMerged || sameLanguage(rowMerged, given, maxStates), "merging changed the language");

function writesAsGiven(kind: Machine["kind"]): Check {
  return ofMachine("the output changed", (machine, { given }) => {
    if (machine.kind !== kind) return false;
    if (given.machine && given.machine.kind !== "fa") {
      return writeAlike(writerOf(given.machine), writerOf(machine), given.machine.alphabet);
    }
    const language = acceptorOf(given);
    return writeAlike(verdictWriter(language), writerOf(machine), language.alphabet);
  });
}

const stagesKeepLanguage: Check = ({ given, steps }, maxStates) => {
  const holds = steps.every((step) => {
    if (step.kind !== "stage" || step.machine.kind !== "fa") return true;
    return sameLanguage(step.machine, step.operand === 2 ? (given.other ?? {}) : given, maxStates);
  });
  return unless(holds, "the preparation changed the language");
};

const rightClosures: Check = ({ given, steps, answer }) => {
  const machine = steps.findLast((step) => step.kind === "stage")?.machine ?? given.machine;
  if (!machine) return "there is no machine";
  const found = new Map(Object.entries(answer.closures ?? {}));
  const holds = silentReach(machine).every((members, at) => {
    const expected = members.map((member) => machine.states[member]);
    return JSON.stringify(found.get(machine.states[at])) === JSON.stringify(expected);
  });
  return unless(holds, "a closure is wrong");
};

const rightVerdict: Check = ({ given, answer }, maxStates) => {
  const [a, b] = [acceptorOf(given), acceptorOf(given.other ?? {})];
  const shortest = firstDifference(a, b, { maxStates });
  if (answer.equivalent !== (shortest === undefined)) return "the verdict is wrong";
  if (answer.equivalent) return undefined;
  const word = splitWord(answer.witness ?? "", [...a.alphabet, ...b.alphabet]);
  if (accepts(a, word) === accepts(b, word)) return "the witness does not tell the two apart";
  return unless(word.length === shortest, "the witness is not a shortest one");
};

const rightRuns: Check = ({ given, options: { words = [] }, answer: { runs = [] } }) => {
  const language = acceptorOf(given);
  const { machine } = given;
  const writer = machine && machine.kind !== "fa" ? writerOf(machine) : undefined;
  const holds = words.every((text, at) => {
    const word = splitWord(text, language.alphabet);
    if (!writer) return runs[at]?.accepted === accepts(language, word);
    const outputs = written(writer, word);
    return [outputs.join(""), outputs.join(" ")].includes(runs[at]?.output ?? "\n");
  });
  return unless(holds && runs.length === words.length, "a run is wrong");
};

const rightWords: Check = ({ given, options: { maxLength = 0 }, answer }) => {
  const language = acceptorOf(given);
  const words = [...new Set(answer.words)].map((text) => splitWord(text, language.alphabet));
  if (!words.every((word) => word.length <= maxLength && accepts(language, word))) {
    return "a listed word does not belong";
  }
  const expected = countWords(language, maxLength).reduce((total, count) => total + count);
  if (words.length !== expected || answer.words?.length !== expected) return "the count is wrong";
  return unless(answer.finite === isFiniteLanguage(language), "finiteness is wrong");
};

const CHECKS: Readonly<Record<TaskName, readonly Check[]>> = {
  closure: [rightClosures],
  "remove-epsilon": [epsilonFree, keepsLanguage],
  "nfa-to-dfa": [...isDfa, keepsLanguage],
  minimize: [...isDfa, keepsLanguage, minimal, rowMergedKeepsLanguage],
  equivalence: [rightVerdict],
  "moore-to-mealy": [writesAsGiven("mealy")],
  "mealy-to-moore": [writesAsGiven("moore")],
  "dfa-to-moore": [writesAsGiven("moore")],
  "dfa-to-mealy": [writesAsGiven("mealy")],
  "regex-to-nfa": [keepsLanguage],
  run: [rightRuns],
  "list-words": [rightWords],
};

/** What is wrong with a solution's answer; undefined if every check confirms it. */
export function findFault(solution: Solution, maxStates: number): string | undefined {
  for (const check of [stagesKeepLanguage, ...CHECKS[solution.task]]) {
    const fault = check(solution, maxStates);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
