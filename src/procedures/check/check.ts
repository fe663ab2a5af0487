import type { Machine } from "../../automata/machine.js";
import { splitWord } from "../../automata/words.js";
import type { Operand, Solution, TaskName } from "../problem.js";
import { acceptorOf, accepts, silentReach } from "./acceptor.js";
import { countWords, firstDifference, isFiniteLanguage } from "./languages.js";
import { isMinimal } from "./minimality.js";
import { alwaysRelated, mirrored } from "./operations.js";
import { asLanguage, firstOtherOutput, verdictWriter, writerOf, written } from "./outputs.js";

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
  isMinimal(acceptorOf({ machine: machine.kind === "fa" ? machine : asLanguage(machine) })),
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
      return (
        firstOtherOutput(writerOf(given.machine), writerOf(machine), given.machine.alphabet) ===
        undefined
      );
    }
    const language = acceptorOf(given);
    return (
      firstOtherOutput(verdictWriter(language), writerOf(machine), language.alphabet) === undefined
    );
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
  return unless(word.length === shortest?.length, "the witness is not a shortest one");
};

const rightRuns: Check = ({ given, options, answer: { runs = [] } }) => {
  const { words = runs.map(({ word }) => word) } = options;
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

const rightOutputVerdict: Check = ({ given: { machine, other }, answer }) => {
  if (!machine || !other?.machine) return "there is no machine";
  const alphabet = [...machine.alphabet, ...other.machine.alphabet];
  const [a, b] = [writerOf(machine), writerOf(other.machine)];
  const shortest = firstOtherOutput(a, b, alphabet);
  if (answer.equivalent !== (shortest === undefined)) return "the verdict is wrong";
  if (answer.equivalent) return undefined;
  const word = splitWord(answer.witness ?? "", alphabet);
  const mixed = machine.kind !== other.machine.kind;
  const [first, second] = [a, b].map((writer) =>
    JSON.stringify(written(writer, word).slice(Number(mixed && writer.first !== undefined))),
  );
  return unless(first !== second && word.length === shortest?.length, "the witness is wrong");
};

/** For an answer that is an expression or a grammar, read back from its text. */
const describesLanguage: Check = ({ given, answer: { regex, grammar } }, maxStates) => {
  const difference = firstDifference(acceptorOf(given), acceptorOf({ regex, grammar }), {
    maxStates,
    prune: true,
  });
  return unless(difference === undefined, "the language changed");
};

/** The answer accepts a word just when the verdicts of the operands call for it. */
function combines(wanted: (first: boolean, second: boolean) => boolean): Check {
  return ofMachine("the language is wrong", (machine, { given }) => {
    const languages = [{ machine }, given, ...(given.other ? [given.other] : [])].map(acceptorOf);
    const alphabet = [...new Set(languages.flatMap((language) => language.alphabet))];
    return alwaysRelated(
      languages,
      alphabet,
      ([own, first, second]) => own === wanted(first, second),
    );
  });
}

const reverses = ofMachine(
  "the language is wrong",
  (machine, { given }, maxStates) =>
    firstDifference(acceptorOf(given), mirrored(acceptorOf({ machine })), {
      maxStates,
      prune: true,
    }) === undefined,
);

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
  "regex-to-dfa": [...isDfa, keepsLanguage],
  "fa-to-regex": [describesLanguage],
  union: [...isDfa, combines((first, second) => first || second)],
  intersection: [...isDfa, combines((first, second) => first && second)],
  difference: [...isDfa, combines((first, second) => first && !second)],
  complement: [...isDfa, combines((first) => !first)],
  reverse: [reverses],
  "fa-to-grammar": [describesLanguage],
  "grammar-to-fa": [keepsLanguage],
  design: [...isDfa, keepsLanguage, minimal, rightRuns],
};

/** Two tasks make other claims about a machine with outputs. */
function checksOf({ task, given: { machine } }: Solution): readonly Check[] {
  if (!machine || machine.kind === "fa") return CHECKS[task];
  if (task === "minimize") return [writesAsGiven(machine.kind), minimal];
  return task === "equivalence" ? [rightOutputVerdict] : CHECKS[task];
}

/** What is wrong with a solution's answer; undefined if every check confirms it. */
export function findFault(solution: Solution, maxStates: number): string | undefined {
  for (const check of [stagesKeepLanguage, ...checksOf(solution)]) {
    const fault = check(solution, maxStates);
    if (fault !== undefined) return fault;
  }
  return undefined;
}
