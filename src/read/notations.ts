import { type Grammar, GrammarError, terminalsOf } from "../automata/grammar.js";
import { parseGrammar } from "../automata/parse-grammar.js";
import { parseRegex, RegexError } from "../automata/parse-regex.js";
import { describeRegexError } from "../procedures/operand.js";
import type { Operand } from "../procedures/problem.js";
import { fail, type Warn, type Written } from "./context.js";

/** Parses productions, with each fault reported on its line. */
export function readGrammar(lines: readonly Written[], line: number, warn: Warn): Grammar {
  try {
    const grammar = parseGrammar(lines.map(({ text }) => text).join("\n"));
    const defined = new Set(grammar.productions.map(({ left }) => left));
    for (const idle of grammar.variables.slice(1).filter((name) => !defined.has(name))) {
      const remedy = `If it is a terminal, write "${idle}" in quotes.`;
      warn({
        line,
        reason: `the variable ${idle} has no production, so it derives nothing`,
        remedy,
      });
    }
    const words = grammar.productions.filter(({ word }) => word.includes("e"));
    const alone = words.every(({ word, variable }) => word.length === 1 && !variable);
    if (words.length && alone && !terminalsOf(grammar).includes("d")) {
      const remedy = "For the empty string write ε or eps.";
      warn({ line, reason: '"e" in the grammar is read as a terminal', remedy });
    }
    return grammar;
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    return fail(lines[error.index]?.line ?? line, error.message, error.remedy);
  }
}

export function readRegex(regex: string, plus: Operand["plus"], line: number, warn: Warn): Operand {
  try {
    if (parseRegex(regex, plus).plus.length > 1) {
      warn({
        line,
        reason: "+ is read as union before an operand, and elsewhere as one or more",
        remedy: "For one or more write ^+, and for union |.",
      });
    }
  } catch (error) {
    if (!(error instanceof RegexError)) throw error;
    const { reason, remedy } = describeRegexError(regex, error);
    fail(line, reason, remedy);
  }
  const spelled = /(?<![a-z\\])(?:eps|epsilon|lambda)(?![a-z])/i.exec(regex);
  if (spelled) {
    const reason = `"${spelled[0]}" in the expression is read as ${spelled[0].length} letters`;
    warn({ line, reason, remedy: "For the empty string write ε, or \\epsilon." }, "letters");
  }
  if (/^[^A-TV-Z"]+U[^A-TV-Z"]+$/.test(regex)) {
    const reason = '"U" in the expression is read as a symbol';
    warn({ line, reason, remedy: "For union write | or ∪." }, "letters");
  }
  return { regex, ...(plus && { plus }) };
}
