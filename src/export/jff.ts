import { type Machine, outputOf } from "../automata/machine.js";
import { movesOf } from "../automata/moves.js";
import { parseGrammar } from "../automata/parse-grammar.js";
import { parseRegex } from "../automata/parse-regex.js";
import { partsOf, type Regex, SPECIAL_SIGNS, writeRegex } from "../automata/regex.js";
import { InputError } from "../errors.js";
import type { Operand } from "../procedures/problem.js";
import { ALPHABET_NOTE } from "../read/jflap/automaton.js";
import { escapeHtml } from "../render/html/escape.js";

/** Pixels between neighbouring states. JFLAP draws a state 40 wide. */
const SPACING = 150;
const MARGIN = 80;

function escaped(text: string): string {
  return escapeHtml(text).replace(
    /[^\S ]|[\u00ad\u200b\u2060]/g,
    (char) => `&#${char.charCodeAt(0)};`,
  );
}

function tag(name: string, text: string): string {
  return text ? `<${name}>${escaped(text)}</${name}>` : `<${name}/>`;
}

function structure(type: string, lines: readonly string[]): string {
  const body = [tag("type", type), ...lines].map((line) => `\t${line}\n`).join("");
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?>\n<structure>\n${body}</structure>\n`;
}

/** A file for JFLAP 7. */
export function operandJff({ machine, regex = "", plus, grammar }: Operand): string {
  if (machine) return machineJff(machine);
  if (grammar !== undefined) return grammarJff(grammar);
  const signs = {
    empty: "∅",
    epsilon: "!",
    union: "+",
    concat: "",
    star: "*",
    plus: "",
    optional: "",
  };
  const symbol = (text: string): string =>
    text.length === 1 &&
    /\S/.test(text) &&
    (!SPECIAL_SIGNS.includes(text) || '?^\\.[]{},$"'.includes(text))
      ? text
      : cannotWrite(`the symbol ${text} in an expression`, "regex-to-nfa");
  return structure("re", [
    tag("expression", writeRegex(basic(parseRegex(regex, plus).tree), { symbol, signs })),
  ]);
}

function cannotWrite(what: string, task: string): never {
  throw new InputError(
    `JFLAP has no way to write ${what}`,
    `Export its automaton with --task ${task}.`,
  );
}

/** Without one-or-more and optional, which JFLAP lacks. */
function basic(regex: Regex): Regex {
  const parts = partsOf(regex).map(basic);
  const [inner] = parts;
  if (regex.kind === "plus") {
    if (writeRegex(inner).length > 1000)
      cannotWrite("one-or-more nested this deeply", "regex-to-nfa");
    return { kind: "concat", parts: [inner, { kind: "star", inner }] };
  }
  if (regex.kind === "optional") return { kind: "union", parts: [inner, { kind: "epsilon" }] };
  return "parts" in regex ? { ...regex, parts } : "inner" in regex ? { ...regex, inner } : regex;
}

function grammarJff(text: string): string {
  const { side, variables, productions } = parseGrammar(text);
  const spare = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].filter((letter) => !variables.includes(letter));
  const letters = new Map(
    variables.map((name) => [
      name,
      /^[A-Z]$/.test(name)
        ? name
        : (spare.shift() ?? cannotWrite("more than 26 variables", "grammar-to-fa")),
    ]),
  );
  const ordered = variables.flatMap((name) => productions.filter(({ left }) => left === name));
  // The first production names the start symbol, so that symbol needs one.
  const first =
    ordered[0]?.left === variables[0]
      ? []
      : [{ left: variables[0], word: [], variable: variables[0] }];
  const lines = [...first, ...ordered].map(({ left, word, variable = "" }) => {
    const odd = word.find((symbol) => !/^[^\sA-Z|ελ]$/u.test(symbol));
    if (odd) cannotWrite(`the terminal ${odd} in a grammar`, "grammar-to-fa");
    const parts = [word.join(""), letters.get(variable) ?? ""];
    return `<production>${tag("left", letters.get(left) ?? "")}${tag("right", (side === "left" ? parts.reverse() : parts).join(""))}</production>`;
  });
  return structure("grammar", lines);
}

/** JFLAP draws straight arrows. On a circle, with the start on the left, none runs through a state. */
function position(turn: number, count: number): string {
  const radius = count < 2 ? 0 : SPACING / 2 / Math.sin(Math.PI / count);
  const angle = (2 * Math.PI * turn) / count;
  const [x, y] = [Math.cos(angle), Math.sin(angle)].map((share) =>
    (MARGIN + radius * (1 - share)).toFixed(1),
  );
  return tag("x", x) + tag("y", y);
}

function machineJff(machine: Machine): string {
  const { kind, states, start } = machine;
  const moves = movesOf(machine);
  const id = (state: string): string => moves.key([state]);
  const stateLines = states.map((state) => {
    const marks = [
      state === start && "<initial/>",
      moves.isFinal(state) && "<final/>",
      kind === "moore" && tag("output", outputOf(machine, state)),
    ];
    const place = position(Number(id(state)) - Number(id(start)), states.length);
    return `<state id="${id(state)}" name="${escaped(state)}">${place}${marks.filter(Boolean).join("")}</state>`;
  });
  // On loading, JFLAP takes a Moore state's output from the moves into it.
  const moveLines = machine.transitions.map(({ from, on, to, output }) => {
    const writes = kind === "fa" ? "" : tag("transout", output ?? outputOf(machine, to));
    return `<transition>${tag("from", id(from))}${tag("to", id(to))}${tag("read", on)}${writes}</transition>`;
  });
  const alphabet = JSON.stringify(machine.alphabet).replace(
    /[-<\u007f-\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  const body = [...stateLines, ...moveLines].map((line) => `\t${line}`);
  return structure(kind, [
    `<!--${ALPHABET_NOTE}${alphabet}-->`,
    "<automaton>",
    ...body,
    "</automaton>",
  ]);
}
