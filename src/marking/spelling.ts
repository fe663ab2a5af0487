import { unique } from "../automata/collections.js";
import { parseRegex } from "../automata/parse-regex.js";
import { symbolsOf } from "../procedures/operand.js";
import type { Given } from "../procedures/problem.js";
import type { Phrases } from "./phrases.js";
import type { Submission } from "./submission.js";

/** The symbols of a problem's one or two operands. */
export function alphabetOf(given: Given): string[] {
  return unique((given.other ? [given, given.other] : [given]).flatMap(symbolsOf));
}

/** `R = …`, `U` and `eps` in an expression, which the alphabet shows to be no symbols. */
export function respelled(regex: string, alphabet: readonly string[]): string {
  const foreign = (text: string): boolean => [...text].some((char) => !alphabet.includes(char));
  return regex
    .replace(/^\s*[A-Za-z]\d? *=/, (name) => (foreign("=") ? "" : name))
    .replace(/"[^"]*"|\\[a-z]+|epsilon|eps|lambda|U/g, (piece) => {
      if (/^["\\]/.test(piece) || !foreign(piece)) return piece;
      return piece === "U" ? "∪" : "ε";
    });
}

/** How a wrong answer was read, where that may be why it is wrong. Each sentence follows a space. */
export function readingNotes(
  answer: Submission,
  alphabet: readonly string[],
  say: Phrases,
): string {
  const stray = symbolsOf(answer).filter((symbol) => !alphabet.includes(symbol));
  const mixed = answer.regex !== undefined && parseRegex(answer.regex, answer.plus).plus.length > 1;
  return [
    stray.length ? ` It uses ${say.series(stray)}, but the alphabet is ${say.set(alphabet)}.` : "",
    mixed ? " A + before an operand is read as union; for one or more write ^+." : "",
  ].join("");
}
