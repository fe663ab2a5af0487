import type { Language } from "../automata/language.js";
import type { Machine } from "../automata/machine.js";
import type { Notation } from "../automata/notation.js";
import type { PlusReading } from "../automata/parse-regex.js";
import type { Step } from "./steps.js";

export type TaskName =
  | "closure"
  | "remove-epsilon"
  | "nfa-to-dfa"
  | "minimize"
  | "equivalence"
  | "moore-to-mealy"
  | "mealy-to-moore"
  | "dfa-to-moore"
  | "dfa-to-mealy"
  | "regex-to-nfa"
  | "run"
  | "list-words"
  | "regex-to-dfa"
  | "fa-to-regex"
  | "union"
  | "intersection"
  | "difference"
  | "complement"
  | "reverse"
  | "fa-to-grammar"
  | "grammar-to-fa"
  | "design";

/** What a task works on: a machine, an expression, a grammar or a description. */
export interface Operand {
  readonly machine?: Machine;
  readonly regex?: string;
  /** How to read a plain `+` in the expression, where the usual rule is not wanted. */
  readonly plus?: PlusReading;
  /** Lines like `S -> aS | b`. */
  readonly grammar?: string;
  readonly language?: Language;
  /** The symbols in order, where there are more than those in use. */
  readonly alphabet?: readonly string[];
}

export interface Given extends Operand {
  /** The second operand of a task that takes two. */
  readonly other?: Operand;
}

/** The keys of a problem that adjust its task. */
export interface TaskOptions {
  readonly rename?: boolean;
  readonly unreachable?: "drop" | "keep";
  readonly deadState?: "hide" | "show";
  readonly words?: readonly string[];
  readonly maxLength?: number;
  readonly order?: readonly string[];
}

/** Where a problem was read, so that a later error can name the line. */
export interface Source {
  readonly file?: string;
  readonly line: number;
  /** The line of each key of the problem. */
  readonly keys: Readonly<Record<string, number>>;
}

/** One problem, with the keys of an exercise file. */
export interface Problem extends Given, TaskOptions {
  readonly task: TaskName;
  readonly method?: string;
  readonly title?: string;
  /** The teacher's own wording, in which `$…$` is mathematics. */
  readonly question?: string;
  readonly points?: number;
  readonly notation?: Notation;
  readonly source?: Source;
}

export type Partition = readonly (readonly string[])[];
export type Pair = readonly [string, string];

export interface RunResult {
  readonly word: string;
  /** Finite automata only. */
  readonly accepted?: boolean;
  /** Moore and Mealy machines only. */
  readonly output?: string;
  /** Present when a Moore or Mealy machine met a missing move: the number of symbols it read. */
  readonly stoppedAfter?: number;
}

/** What a task yields. Each task fills the fields that apply to it. */
export interface Answer {
  readonly machine?: Machine;
  /** Written with `|`, `*`, `ε` and `∅`. */
  readonly regex?: string;
  /** A right-linear grammar, as the key `grammar` takes it. */
  readonly grammar?: string;
  readonly closures?: Readonly<Record<string, readonly string[]>>;
  /** Π₀ up to and including the first repeat. */
  readonly partitions?: readonly Partition[];
  /** The machine at which merging equal rows stopped. */
  readonly rowMerged?: Machine;
  readonly equivalent?: boolean;
  /** The pairs of states met, in order of discovery. */
  readonly pairs?: readonly Pair[];
  /** A shortest word that exactly one of the two operands accepts. */
  readonly witness?: string;
  readonly runs?: readonly RunResult[];
  readonly words?: readonly string[];
  /** Whether the whole language is finite, whatever the length listed. */
  readonly finite?: boolean;
}

/** A solved and checked problem. It is plain data, and holds all that a document needs. */
export interface Solution {
  readonly title: string;
  readonly question?: string;
  readonly points?: number;
  readonly notation?: Notation;
  readonly task: TaskName;
  readonly method: string;
  readonly given: Given;
  /** The options in force, defaults included. */
  readonly options: TaskOptions;
  readonly steps: readonly Step[];
  readonly answer: Answer;
}
