import * as z from "zod/mini";
import type { Machine } from "../automata/machine.js";
import { parseRegex, RegexError } from "../automata/parse-regex.js";
import { locating } from "../errors.js";
import type { Operand } from "../procedures/problem.js";
import { describeRegexError } from "../procedures/validate.js";
import { fail, type Warn } from "./context.js";
import * as field from "./fields.js";
import { MACHINE_KEYS, readMachineMapping } from "./machine-mapping.js";
import { readTable } from "./table/table.js";
import type { TreeNode } from "./yaml-tree.js";

export const OPERAND_KEYS = {
  machine: field.nested(
    'A machine: a table after "|", a mapping, or the JSON form.',
    z.union([z.string(), field.objectSchema(MACHINE_KEYS)]),
  ),
  regex: field.text("A regular expression."),
  file: field.text("A file that holds the machine, relative to this one."),
  plus: field.choice("What a plain + in the expression means.", ["union", "repeat"]),
};

export const SOURCES = ["machine", "regex", "file"] as const;

export interface OperandContext {
  readonly warn: Warn;
  /** Reads the operand that another file holds. */
  readonly open: (path: string) => Operand;
}

/** Reads whichever one of the operand keys is there. */
export function readOperand(
  { values, lines }: field.Fields<typeof OPERAND_KEYS>,
  line: number,
  { warn, open }: OperandContext,
): Operand {
  const [first, second] = SOURCES.filter((key) => key in lines).sort((a, b) => lines[a] - lines[b]);
  if (second) {
    const remedy = 'Keep one. A second operand goes under the key "other".';
    fail(lines[second], `both ${first} and ${second} are given`, remedy);
  }
  const { machine, regex, file, plus } = values;
  if (machine) return { machine: readMachine(machine, warn) };
  if (regex !== undefined) return readRegex(regex.trim(), plus, lines.regex, warn);
  if (file !== undefined) {
    const operand = locating({ line: lines.file }, () => open(file));
    return { ...operand, ...(plus && operand.regex !== undefined && { plus }) };
  }
  if (first) {
    fail(lines[first], `${first} is empty`, `Write it after "${first}:", or indented below it.`);
  }
  return fail(line, "there is nothing to work on", `Add one of the keys ${SOURCES.join(", ")}.`);
}

function readMachine(node: TreeNode, warn: Warn): Machine {
  if (node.type !== "text") return readMachineMapping(node, warn);
  if (node.style === "folded") {
    fail(
      node.line,
      "YAML has joined the lines of this table into one",
      'Write "machine: |" above it.',
    );
  }
  if (node.style === "plain" && /\.\w+$/.test(node.text)) {
    fail(node.line, "this looks like the name of a file", 'Name a file with the key "file".');
  }
  return readTable(node, warn);
}

export function readRegex(regex: string, plus: Operand["plus"], line: number, warn: Warn): Operand {
  try {
    parseRegex(regex, plus);
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    const { reason, remedy } = describeRegexError(regex, error);
    fail(line, reason, remedy);
  }
  const spelled = /(?<![a-z\\])(?:eps|epsilon|lambda)(?![a-z])/i.exec(regex);
  if (spelled) {
    warn({
      line,
      reason: `"${spelled[0]}" in the expression is read as ${spelled[0].length} letters`,
      remedy: "For the empty string write ε, or \\epsilon.",
    });
  }
  return { regex, ...(plus && { plus }) };
}
