import type { Signs } from "../../automata/notation.js";

const TEX: Readonly<Record<string, string>> = {
  ε: "\\varepsilon ",
  λ: "\\lambda ",
  Λ: "\\Lambda ",
  "∅": "\\varnothing ",
  ϕ: "\\phi ",
  "|": "\\mid ",
  "+": "+",
  "∪": "\\cup ",
  "*": "*",
  "←": "\\gets ",
  F: "\\text{F}\\,",
  ECLOSE: "\\text{ECLOSE}",
  E: "E",
  dead: "\\text{dead}",
  trap: "\\text{trap}",
  qd: "q_{d}",
};

/** The commands that templates and names write for whatever the notation in force says. */
const COMMANDS: Readonly<Record<string, (signs: Signs) => string>> = {
  eps: ({ emptyString }) => TEX[emptyString],
  /** The output function, which gives way where λ is the empty string. */
  out: ({ emptyString }) => (emptyString === "λ" ? "\\omega " : TEX.λ),
  none: ({ emptySet }) => TEX[emptySet],
  union: ({ union = "|" }) => TEX[union],
  final: ({ finalMark }) => `{${TEX[finalMark]}}`,
  closure: ({ closure, emptyString }) =>
    TEX[closure] ?? `${TEX[emptyString].trim()}\\text{-closure}`,
  dead: ({ deadName, emptySet }) => TEX[deadName === "∅" ? emptySet : deadName],
  lsubset: ({ subsets }) => (subsets === "braces" ? "\\{" : "["),
  rsubset: ({ subsets }) => (subsets === "braces" ? "\\}" : "]"),
};

export function expandNotation(tex: string, signs: Signs): string {
  return tex.replace(/\\([a-z]+) ?/gi, (command, name) =>
    Object.hasOwn(COMMANDS, name) ? COMMANDS[name](signs) : command,
  );
}
