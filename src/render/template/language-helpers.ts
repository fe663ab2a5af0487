import { type Condition, conditionOf } from "../../automata/language.js";
import { symbolsOf } from "../../procedures/operand.js";
import type { Operand } from "../../procedures/problem.js";
import type { Helpers } from "./engine.js";

/** The helpers that look inside what a problem gives. */
export const LANGUAGE_HELPERS: Helpers = {
  symbolsOf,
  conditionOf: (operand: Operand): Condition =>
    conditionOf(operand.language ?? {}, symbolsOf(operand)),
  /** Whether a description has a test of some kind. */
  mentions: (operand: Operand, key: string): boolean =>
    JSON.stringify(operand.language).includes(`"${key}":`),
  hasOutputs: ({ machine }: Operand): boolean => machine !== undefined && machine.kind !== "fa",
  /** The letter that a solution calls an operand by. */
  letterOf: ({ machine, grammar }: Operand): string =>
    machine ? "M" : grammar === undefined ? "r" : "G",
};
