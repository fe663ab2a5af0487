import * as z from "zod/mini";
import { type Language, MAX_BOUND, MAX_FROM_END } from "../automata/language.js";
import type { Operand } from "../procedures/problem.js";
import * as field from "./fields.js";
import type { TreeNode } from "./yaml-tree.js";

const bound = (about: string, min: number = 0): field.Field<number> =>
  field.number(about, { min, max: MAX_BOUND });
const symbol = field.text("A symbol of the alphabet.");
const RESIDUE = {
  modulo: bound("The divisor.", 2),
  remainder: bound("The remainder; 0 by default."),
};
const AMOUNT = {
  exactly: bound("This many."),
  atLeast: bound("This many or more."),
  atMost: bound("This many or fewer."),
  ...RESIDUE,
};

/** A mapping as a plain value. What it lacks is reported when the whole description is checked. */
function plain(about: string, shape: field.Shape): field.Field<unknown> {
  const keys = field.mapping(about, shape);
  return { ...keys, read: (node, key) => keys.read(node, key).values };
}

const nested: field.Field<unknown> = {
  about: "A condition that must not hold.",
  schema: z.lazy(() => condition.schema),
  read: (node, key) => condition.read(node, key),
};

const CONDITION_KEYS = {
  startsWith: field.text("The first symbols."),
  endsWith: field.text("The last symbols."),
  contains: field.text("Symbols that stand side by side somewhere."),
  length: plain("The number of symbols.", AMOUNT),
  count: plain("How often one symbol occurs.", { symbol, ...AMOUNT }),
  nthFromEnd: plain("The symbol at a place from the end.", {
    n: field.number("1 is the last.", { min: 1, max: MAX_FROM_END }),
    symbol,
  }),
  binary: plain("The value as a binary number.", RESIDUE),
  and: field.list("Conditions that must all hold.", nested),
  or: {
    ...field.list("Conditions of which at least one must hold.", nested),
    // Keys side by side under "or" are its choices, although elsewhere they must all hold.
    read: (node: TreeNode, key: string): unknown[] =>
      (node.type === "map"
        ? node.entries.map((entry) => ({ ...node, entries: [entry] }))
        : field.itemsOf(node)
      ).map((item) => nested.read(item, key)),
  },
  not: nested,
};

const condition: field.Field<unknown> = plain("A condition.", CONDITION_KEYS);

const outermost = field.mapping("The strings that design makes a DFA for.", {
  alphabet: field.commaList("The symbols.", symbol),
  ...CONDITION_KEYS,
});

export const languageField: field.Field<Pick<Operand, "language" | "alphabet">> = {
  ...outermost,
  read: (node, key) => {
    const { alphabet, ...language } = outermost.read(node, key).values;
    return { language: language as Language, ...(alphabet && { alphabet }) };
  },
};
