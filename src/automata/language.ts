import { unique } from "./collections.js";
import { MachineError } from "./machine.js";
import { naturalOrder } from "./names.js";
import { splitWord, type Word } from "./words.js";

export const MAX_CONDITIONS = 12;
export const MAX_BOUND = 1000;
export const MAX_FROM_END = 12;

/** Every bound that is given must hold. `remainder` goes with `modulo`, and is 0 by default. */
export interface Amount {
  readonly exactly?: number;
  readonly atLeast?: number;
  readonly atMost?: number;
  readonly modulo?: number;
  readonly remainder?: number;
}

/** A set of strings, described as an exam would. Every key that is given must hold. */
export interface Language {
  readonly startsWith?: string;
  readonly endsWith?: string;
  readonly contains?: string;
  readonly length?: Amount;
  readonly count?: Amount & { readonly symbol: string };
  readonly nthFromEnd?: { readonly n: number; readonly symbol: string };
  /** The value as a binary number, most significant digit first. The empty word is 0. */
  readonly binary?: { readonly modulo: number; readonly remainder?: number };
  readonly and?: readonly Language[];
  readonly or?: readonly Language[];
  readonly not?: Language;
}

type Test =
  | { readonly kind: "starts" | "ends" | "contains"; readonly word: Word }
  | {
      readonly kind: "exactly" | "at-least" | "at-most" | "modulo";
      /** The symbol that is counted; null for the length. */
      readonly symbol: string | null;
      readonly value: number;
      readonly remainder: number;
    }
  | { readonly kind: "nth"; readonly n: number; readonly symbol: string }
  | { readonly kind: "binary"; readonly value: number; readonly remainder: number };

export type Atom = Test & { readonly negated: boolean };

/** A description with each `not` moved onto a single test, so that it can be said in plain words. */
export type Condition =
  Atom | { readonly kind: "and" | "or"; readonly parts: readonly Condition[] };

export function atomsOf(condition: Condition): Atom[] {
  return "parts" in condition ? condition.parts.flatMap(atomsOf) : [condition];
}

function symbolsIn({ kind, ...atom }: Atom): Word {
  if (kind === "binary") return ["0", "1"];
  return "word" in atom ? atom.word : "symbol" in atom && atom.symbol !== null ? [atom.symbol] : [];
}

/** 0 and 1, or a and b, where the description uses no others; else the symbols that it uses. */
export function usualAlphabet(language: Language): string[] {
  const used = unique(atomsOf(join(language, [], false)).flatMap(symbolsIn)).sort(naturalOrder);
  return (
    [
      ["a", "b"],
      ["0", "1"],
    ].find((pair) => used.every((symbol) => pair.includes(symbol))) ?? used
  );
}

/** @throws MachineError if the description is empty, too large or uses a symbol outside the alphabet. */
export function conditionOf(language: Language, alphabet: readonly string[]): Condition {
  const condition = join(language, alphabet, false);
  const atoms = atomsOf(condition);
  if (atoms.length > MAX_CONDITIONS) {
    throw new MachineError(
      `the language has more conditions than the limit of ${MAX_CONDITIONS}`,
      "Use fewer.",
    );
  }
  const stray = atoms.flatMap(symbolsIn).find((symbol) => !alphabet.includes(symbol));
  if (stray !== undefined)
    throw new MachineError(`"${stray}" is not in the alphabet`, "Add it to the alphabet.");
  if (atoms.some(({ kind }) => kind === "binary") && alphabet.length > 2) {
    throw new MachineError(
      "a binary value needs the alphabet 0 and 1",
      "Remove the other symbols.",
    );
  }
  return condition;
}

function joined(kind: "and" | "or", parts: readonly Condition[], negated: boolean): Condition {
  if (!parts.length)
    throw new MachineError("a condition is empty", "Give one, as in endsWith: ab.");
  const own = negated === (kind === "and") ? "or" : "and";
  const flat = parts.flatMap((part) => ("parts" in part && part.kind === own ? part.parts : part));
  // In words, a "do not" that came first could be taken to cover what follows it.
  const isNegated = (part: Condition): number => Number("negated" in part && part.negated);
  const ordered = flat.toSorted((a, b) => isNegated(a) - isNegated(b));
  return flat.length === 1 ? flat[0] : { kind: own, parts: ordered };
}

function join(language: Language, alphabet: readonly string[], negated: boolean): Condition {
  const parts = (Object.keys(language) as (keyof Language)[]).flatMap((key): Condition[] => {
    if (key === "not") return language.not ? [join(language.not, alphabet, !negated)] : [];
    if (key !== "and" && key !== "or")
      return testsOf(language, key, alphabet).map((test) => ({ ...test, negated }));
    const inner = language[key]?.map((one) => join(one, alphabet, negated));
    return inner ? [joined(key, inner, negated)] : [];
  });
  return joined("and", parts, negated);
}

function whole(
  name: string,
  value: number | undefined,
  least: number,
  most: number = MAX_BOUND,
): number {
  if (value !== undefined && Number.isInteger(value) && value >= least && value <= most)
    return value;
  throw new MachineError(
    value === undefined ? `${name} is missing` : `${name} cannot be ${value}`,
    `Give a whole number from ${least} to ${most}.`,
  );
}

function residue({ modulo, remainder = 0 }: Amount): { value: number; remainder: number } {
  const value = whole("modulo", modulo, 2);
  return { value, remainder: whole("remainder", remainder, 0, value - 1) };
}

function symbolIn({ symbol }: { symbol?: string }, key: string): string {
  if (symbol) return symbol;
  throw new MachineError(`${key} names no symbol`, "Add one, as in symbol: a.");
}

const WORD_TESTS = { startsWith: "starts", endsWith: "ends", contains: "contains" } as const;
const BOUNDS = { exactly: "exactly", atLeast: "at-least", atMost: "at-most" } as const;

function testsOf(
  language: Language,
  key: Exclude<keyof Language, "and" | "or" | "not">,
  alphabet: readonly string[],
): Test[] {
  const { length, count, nthFromEnd, binary } = language;
  if (language[key] === undefined) return [];
  if (key === "startsWith" || key === "endsWith" || key === "contains") {
    const word = splitWord(language[key], alphabet);
    whole(`the length of ${key}`, word.length, 1, 100);
    return [{ kind: WORD_TESTS[key], word }];
  }
  if (key === "binary" && binary) return [{ kind: "binary", ...residue(binary) }];
  if (key === "nthFromEnd" && nthFromEnd) {
    return [
      {
        kind: "nth",
        n: whole("n", nthFromEnd.n, 1, MAX_FROM_END),
        symbol: symbolIn(nthFromEnd, key),
      },
    ];
  }
  const amount: Amount = (key === "count" ? count : key === "length" ? length : undefined) ?? {};
  const symbol = key === "count" ? symbolIn(count ?? {}, key) : null;
  const tests = (Object.keys(BOUNDS) as (keyof typeof BOUNDS)[]).flatMap((bound): Test[] =>
    amount[bound] === undefined
      ? []
      : [{ kind: BOUNDS[bound], symbol, value: whole(bound, amount[bound], 0), remainder: 0 }],
  );
  if ((amount.modulo ?? amount.remainder) !== undefined)
    tests.push({ kind: "modulo", symbol, ...residue(amount) });
  if (tests.length) return tests;
  throw new MachineError(`${key} sets no condition`, "Add exactly, atLeast, atMost or modulo.");
}
