import { InputError } from "../../errors.js";
import { typedOperand } from "../../export/yaml.js";
import { symbolsOf } from "../../procedures/operand.js";
import type { Solution, TaskName } from "../../procedures/problem.js";
import { readAnswer } from "../../read/submission.js";
import { mark } from "../mark.js";
import { Phrases } from "../phrases.js";
import { markWordList } from "../results.js";
import { givenMachines, situationsOf } from "../situations.js";
import { MINIMIZE_ASKERS } from "./minimize.js";
import { OUTPUT_ASKERS } from "./outputs.js";
import { PAIR_ASKERS } from "./pairs.js";
import {
  type Askers,
  type Asking,
  type Exercise,
  type Question,
  type QuestionTable,
  single,
  yesNoQuestion,
} from "./question.js";
import { SET_ASKERS } from "./sets.js";

function askFinite({ kind }: { kind: string }, { say }: Asking, applied: string): QuestionTable {
  const finite = kind === "finite-set";
  const hints = [
    "A language is infinite exactly when some part of a word can be repeated without end.",
    applied || `No word is longer than ${say.eps}.`,
  ] as const;
  return single(
    "Decide whether the set is finite",
    "",
    yesNoQuestion({ label: "Finite?", hints }, finite, {
      kind: "wrong-verdict",
      message: hints[0],
    }),
  );
}

const WORD_ASKERS: Askers = {
  "words-by-length": ({ lengths }, { solution, say }) => {
    const alphabet = symbolsOf(solution.given);
    const rows = lengths.map(({ length, words }) => {
      const question: Question = {
        label: `Length ${length}`,
        input: "line",
        palette: [...(length ? [...alphabet, ", "] : [say.eps]), "none"],
        joiner: alphabet.some((symbol) => symbol.length > 1) ? " " : "",
        value: words.map((word) => say.word(word)).join(", ") || "none",
        hints: [
          "Try the words of this length one by one.",
          `There ${words.length === 1 ? "is 1 word" : `are ${words.length} words`} of this length.`,
        ],
        judge: (text) => {
          const listed = /^\s*(?:none|-|∅|)\s*$/i.test(text)
            ? []
            : text.replace(/^\s*\{|\}\s*$/g, "").split(",");
          const [slip] = markWordList(words, listed, alphabet, say).slips;
          return slip?.kind === "word-missing"
            ? { kind: slip.kind, message: "The list lacks a word." }
            : slip;
        },
      };
      return { label: question.label, cells: [question] };
    });
    return { title: "List the words by length", intro: "Put commas between the words.", rows };
  },
  "finite-set": (step, asking) =>
    askFinite(step, asking, step.longest ? `The longest word has length ${step.longest}.` : ""),
  "infinite-set": (step, asking) =>
    askFinite(step, asking, `Look at the part ${asking.say.word(step.loop)}.`),
};

const ASKERS: Askers = {
  ...SET_ASKERS,
  ...MINIMIZE_ASKERS,
  ...PAIR_ASKERS,
  ...OUTPUT_ASKERS,
  ...WORD_ASKERS,
};

const AS_TABLE =
  "Type a table: the symbols, then a row for each state. -> marks the start, * a final state, - no move, and a column eps holds empty moves.";

/** For the tasks with many right ways to work: how to write the answer, and the rule. */
const FREE_TASKS: Readonly<Partial<Record<TaskName, readonly [intro: string, rule: string]>>> = {
  "regex-to-nfa": [
    AS_TABLE,
    "Make a piece for each symbol, and join the pieces from the inside out by empty moves.",
  ],
  "grammar-to-fa": [AS_TABLE, "Make a state for each variable, and a move for each production."],
  design: [
    AS_TABLE,
    "Decide what has to be remembered of the input so far, and make a state for each possibility.",
  ],
  "fa-to-regex": [
    "Type an expression, with | or + for union and eps for the empty string.",
    "Remove the states one at a time. Each way through a state becomes one arrow: in, loop starred, out.",
  ],
  "fa-to-grammar": [
    "Type a line like S -> aA | eps for each variable, with the start symbol first.",
    "Each move from A to B on a gives A → aB, and a final state gives an empty right side.",
  ],
};

function firstMove({ answer, steps }: Solution, say: Phrases): string {
  const { machine, grammar } = answer;
  const order = steps.flatMap((step) =>
    step.kind === "eliminate"
      ? step.state
      : step.kind === "solve-equation"
        ? step.before.state
        : [],
  );
  if (machine)
    return `${machine.states.length} states will do, ${machine.final?.length} of them final.`;
  return grammar
    ? `Begin with ${grammar.split("\n")[0]}.`
    : `A short expression comes from the order ${say.series(order)}.`;
}

function finalAnswer(
  solution: Solution,
  [intro, rule]: readonly [string, string],
  say: Phrases,
): Exercise {
  const { machine, regex, grammar } = solution.answer;

  const question: Question = {
    label: "Your answer",
    open: true,
    input: regex === undefined ? "text" : "line",
    palette:
      regex === undefined
        ? []
        : [...symbolsOf(solution.given), "|", "*", "(", ")", say.eps, say.signs.emptySet],
    joiner: "",
    value: regex ?? typedOperand({ machine, grammar }),
    hints: [rule, firstMove(solution, say)],
    judge: (text) => {
      try {
        return mark(solution, regex === undefined ? readAnswer(text) : { regex: text }).findings[0];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        return { kind: "unreadable", message: error.message.replace(/^input:(\d+):/, "Line $1:") };
      }
    },
  };
  return { ...single("Give the answer", intro, question), machines: givenMachines(solution) };
}

/** What a student works out in a solution, table by table. */
export function exercisesOf(solution: Solution): Exercise[] {
  const say = new Phrases(solution.notation);
  const free = FREE_TASKS[solution.task];
  if (free) return [finalAnswer(solution, free, say)];
  const situations = situationsOf(solution);
  return situations.flatMap(({ step, machines }, at) => {
    const ask = ASKERS[step.kind] as
      | ((one: typeof step, asking: Asking) => QuestionTable | QuestionTable[])
      | undefined;
    if (!ask) return [];
    const later = situations.slice(at + 1).map((situation) => situation.step);
    const tables = [
      ask(step, { solution, later, machines: machines.map(({ machine }) => machine), say }),
    ].flat();
    return tables
      .map((table) => ({
        ...table,
        machines,
        rows: table.rows.filter(({ cells }) => cells.length),
      }))
      .filter(({ rows }) => rows.length);
  });
}
