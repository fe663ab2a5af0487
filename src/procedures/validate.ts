import { splitWord } from "../automata/words.js";
import { InputError, type Location, listed, locating, quote } from "../errors.js";
import { matchChoice, suggest } from "../suggest.js";
import { checkedOperand, KIND_NAMES, kindOf, type OperandKind, symbolsOf } from "./operand.js";
import type { Given, Operand, Problem, Source, TaskName, TaskOptions } from "./problem.js";
import { TASK_NAMES, TASKS } from "./tasks.js";

export const MAX_WORD_LENGTH = 200;

const HOW_TO_WRITE: Readonly<Record<OperandKind, string>> = {
  fa: "A finite automaton has final states marked * and no outputs.",
  regex: 'An expression goes under the key "regex".',
  grammar: 'A grammar goes under the key "grammar".',
  language: 'A description goes under the key "language", as in language: { endsWith: ab }.',
  moore: 'A Moore machine has an "output" column.',
  mealy: "A Mealy machine has cells like q1/0.",
};

/** The place of the first of `keys` that the problem has, or else of the problem. */
export function placeOf(source: Source | undefined, ...keys: string[]): Location {
  const line = keys.map((key) => source?.keys[key]).find(Boolean);
  return { file: source?.file, line: line ?? source?.line };
}

/** Refuses a problem that its task cannot work on, and fills in the defaults. */
export function validate(problem: Problem): { method: string; given: Given; options: TaskOptions } {
  const at = <T>(keys: string[], action: () => T): T =>
    locating(placeOf(problem.source, ...keys), action);
  const name = problem.task;
  const method = at(["method", "task"], () => chooseMethod(name, problem.method));

  const first = at(["regex", "machine", "grammar", "language", "file"], () =>
    checkedOperand(problem),
  );
  at(["task"], () => checkFit(name, first));
  const other = TASKS[name].twoOperands && at(["other", "task"], () => secondOperand(problem));

  const options: TaskOptions = Object.fromEntries(
    Object.entries(TASKS[name].options)
      .map(([key, fallback]) => [
        key,
        problem[key as keyof TaskOptions] ?? impliedBy(problem, key) ?? fallback,
      ])
      .filter(([, value]) => value !== undefined),
  );
  if (other) at(["other"], () => checkAlike(first, other));
  if (name === "minimize" && method !== "partition")
    at(["method"], () => checkNoOutputs(method, first));
  if (name === "run" || options.words)
    at(["words", "task"], () => checkWords(options.words, first));
  at(["maxLength"], () => checkLength(options.maxLength));
  return { method, given: { ...first, ...(other && { other }) }, options };
}

/** The default that a notation sets for an option. */
function impliedBy({ notation = {} }: Problem, key: string): unknown {
  if (key === "rename") return notation.subsets && notation.subsets === "letters";
  return key === "deadState" ? notation.deadState : undefined;
}

function writes(operand: Operand): boolean {
  return ["moore", "mealy"].includes(kindOf(operand));
}

function checkAlike(first: Operand, second: Operand): void {
  if (writes(first) === writes(second)) return;
  throw new InputError(
    `${KIND_NAMES[kindOf(first)]} cannot be compared with ${KIND_NAMES[kindOf(second)]}`,
    "Give two that accept words, or two that write outputs.",
  );
}

function checkNoOutputs(method: string, operand: Operand): void {
  if (!writes(operand)) return;
  throw new InputError(
    `the method ${method} needs final states, which ${KIND_NAMES[kindOf(operand)]} lacks`,
    "Use the method partition.",
  );
}

/** Reads `minimize` or `minimize:table-filling`. */
export function chooseTask(text: string): { task: TaskName; method: string } {
  const [name, method] = text.split(/:(.*)/).map((part) => part.trim());
  const task = matchChoice(name, TASK_NAMES) ?? (name as TaskName);
  return { task, method: chooseMethod(task, method) };
}

export function chooseMethod(name: TaskName, wanted: string | undefined): string {
  if (!TASK_NAMES.includes(name)) {
    const typed = String(name);
    throw new InputError(`unknown task ${quote(typed)}`, suggest(typed, TASK_NAMES, "tasks"));
  }
  const methods = Object.keys(TASKS[name].methods);
  if (wanted === undefined) return methods[0];
  const method = matchChoice(wanted, methods);
  if (method) return method;
  throw new InputError(
    `the task ${name} has no method ${quote(wanted)}`,
    methods.length > 1 ? suggest(wanted, methods, "methods") : "It has only one: leave it out.",
  );
}

function secondOperand(problem: Problem): Operand {
  if (!problem.other) {
    throw new InputError(
      `the task ${problem.task} needs a second operand`,
      'Add the key "other", and under it "machine", "regex", "grammar" or "file". Or pass --other.',
    );
  }
  const other = checkedOperand({ plus: problem.plus, ...problem.other });
  checkFit(problem.task, other);
  return other;
}

function checkFit(name: TaskName, operand: Operand): void {
  const kind = kindOf(operand);
  const { takes } = TASKS[name];
  if (!takes.includes(kind)) {
    const fitting = TASK_NAMES.filter((other) => TASKS[other].takes.includes(kind));
    const wanted = takes
      .map((taken) => KIND_NAMES[taken])
      .join(", ")
      .replace(/, (?=[^,]*$)/, " or ");
    throw new InputError(
      `the task ${name} needs ${wanted}, but this is ${KIND_NAMES[kind]}`,
      `${HOW_TO_WRITE[takes[0]]}\nThe tasks for ${KIND_NAMES[kind]} are: ${listed(fitting)}.`,
    );
  }
  if (name === "mealy-to-moore" && !operand.machine?.transitions.length) {
    throw new InputError(
      "this Mealy machine has no moves, so it has no outputs",
      HOW_TO_WRITE.mealy,
    );
  }
}

function checkWords(words: TaskOptions["words"], operand: Operand): void {
  if (!words?.length) {
    throw new InputError("the task run needs words to run", 'Add them, as in words: ["0110", ε].');
  }
  const alphabet = symbolsOf(operand);
  for (const word of words) {
    const stray = splitWord(word, alphabet).find((symbol) => !alphabet.includes(symbol));
    if (stray === undefined) continue;
    throw new InputError(
      `the word ${quote(word)} has ${quote(stray)}, which is not in the alphabet`,
      `${suggest(stray, alphabet, "symbols")} Put spaces between symbols longer than one character.`,
    );
  }
}

function checkLength(length: number = 0): void {
  if (Number.isInteger(length) && length >= 0 && length <= MAX_WORD_LENGTH) return;
  throw new InputError(
    `maxLength cannot be ${length}`,
    `Give a whole number from 0 to the limit of ${MAX_WORD_LENGTH}.`,
  );
}
