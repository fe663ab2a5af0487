import { EPSILON } from "../automata/machine.js";
import { splitAtCommas } from "../automata/names.js";
import { EMPTY_SIGNS, EPSILON_SIGNS } from "../automata/regex.js";

const START_MARK = "[-–—−=]*>|[→⇒⟶➔➜↦⭢►▶]";
const FINAL_MARK = "[*∗★]";
const LEADING_MARK = new RegExp(`^(?:(${START_MARK})|${FINAL_MARK})\\s*`, "u");
const TRAILING_MARK = new RegExp(`\\s*${FINAL_MARK}$`, "u");

export function isEpsilon(text: string): boolean {
  if (text.length === 1) return EPSILON_SIGNS.includes(text);
  return /^(?:\$?\\(?:epsilon|varepsilon|lambda)\$?|eps|epsilon|lambda)$/i.test(text);
}

/** The ways to write that a cell holds no move. */
export function isNothing(text: string): boolean {
  if (text.length === 1 && EMPTY_SIGNS.includes(text)) return true;
  return /^(?:[-–—−]*|ø|\{\s*[∅ϕφΦØ]?\s*\}|\[\s*\]|\$?\\(?:emptyset|varnothing|phi)\$?)$/.test(
    text,
  );
}

/** `q₀`, `q_0` and `$q_{0}$` are all `q0`, and `[q0, q1]` is `[q0,q1]`. Other names stay as typed. */
export function stateName(text: string): string {
  return text
    .trim()
    .replace(/[₀-₉]/g, (digit) => String(digit.charCodeAt(0) - 0x2080))
    .replace(/(?<![\w$])(\$?)(\p{L})_(?:(\d+)|\{(\d+)\})\1(?![\w$])/gu, "$2$3$4")
    .replace(/[’′]/g, "'")
    .replace(/\s+/g, " ")
    .replace(/ ?, ?/g, ",")
    .replace(/^([[{(]) (?=.* [\]})]$)(.*) (.)$/, "$1$2$3");
}

/** The symbols that a column or a rule names: `a,b` is two, and any spelling of ε is an ε-move. */
export function symbolsOf(text: string): string[] {
  const parts = splitAtCommas(text).map((part) => part.trim());
  const symbols = parts.includes("") ? [text.trim()] : parts;
  return symbols.map((symbol) => (isEpsilon(symbol) ? EPSILON : symbol));
}

export interface MarkedName {
  readonly name: string;
  readonly start: boolean;
  readonly final: boolean;
}

/** Takes the start arrow and the final star off a state's name. */
export function readMarks(text: string): MarkedName {
  let name = text.trim();
  let start = false;
  let final = false;
  for (let marks = 0; marks < 2; marks++) {
    const mark = LEADING_MARK.exec(name);
    if (!mark) break;
    if (mark[1]) start = true;
    else final = true;
    name = name.slice(mark[0].length);
  }
  if (!final && FINAL_MARK.slice(1, -1).includes(name.at(-1) ?? " ")) {
    final = true;
    name = name.replace(TRAILING_MARK, "");
  }
  return { name: stateName(name), start, final };
}
