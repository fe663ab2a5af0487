import { type Grammar, GrammarError } from "../automata/grammar.js";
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
    return grammar;
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    return fail(lines[error.index]?.line ?? line, error.message, error.remedy);
  }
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
