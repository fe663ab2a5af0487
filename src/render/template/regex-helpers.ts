import { largest } from "../../automata/collections.js";
import type { Grammar, Production } from "../../automata/grammar.js";
import { parseGrammar } from "../../automata/parse-grammar.js";
import { parseRegex } from "../../automata/parse-regex.js";
import { type Regex, writeRegex } from "../../automata/regex.js";
import type { SyntaxNode } from "../../procedures/followpos.js";
import type { Equation } from "../../procedures/to-regex/arden.js";
import type { Generalised } from "../../procedures/to-regex/elimination.js";
import type { Drawer, Drawing } from "../diagram/draw.js";
import { treeDrawing } from "../diagram/tree.js";
import {
  REGEX_SIGNS,
  regexSymbolTex,
  regexTex,
  setTex,
  stateTex,
  variableTex,
  wordTex,
} from "../math/tex.js";
import type { HelperOptions, Helpers } from "./engine.js";
import { math } from "./value-helpers.js";

/** An arrow's label stops being readable past this many characters. */
const LONGEST_LABEL = 45;

function leafTex({ operator, symbol = "", position }: SyntaxNode): string {
  return `{${operator === "end" ? "\\#" : regexSymbolTex(symbol)}}_{${position}}`;
}

/** The subexpression under a node, with each symbol's position as its subscript. */
function numberedTex(nodes: readonly SyntaxNode[], index: number): string {
  const treeOf = (at: number): Regex => {
    const { operator: kind, parts } = nodes[at];
    const [first, ...rest] = parts.map(treeOf);
    if (kind === "symbol" || kind === "end")
      return { kind: "symbol", symbol: `${leafTex(nodes[at])}\\allowbreak ` };
    if (kind === "empty" || kind === "epsilon") return { kind };
    if (kind !== "union" && kind !== "concat")
      return {
        kind,
        inner:
          first.kind === "symbol"
            ? { kind: "symbol", symbol: `{${leafTex(nodes[parts[0]])}}` }
            : first,
      };
    return {
      kind,
      parts: [first, ...rest].flatMap((part) => (part.kind === kind ? part.parts : part)),
    };
  };
  return writeRegex(treeOf(index), { symbol: (tex) => tex, signs: REGEX_SIGNS });
}

function factorTex(text: string): string {
  const { tree } = parseRegex(text);
  return tree.kind === "union" ? `(${regexTex(tree)})` : regexTex(tree);
}

/** The right side of an equation. With `put`, that equation's right side stands in for its state. */
function sideTex(terms: Equation["terms"], put?: Equation): string {
  const parts = terms.map(({ state, regex }) => {
    if (state === null) return regexTex(parseRegex(regex).tree);
    const head = state === put?.state ? `(${sideTex(put.terms)})` : stateTex(state);
    return `${head}\\,${factorTex(regex)}`;
  });
  return parts.join(" \\union ") || "\\none ";
}

function rightSideTex({ word, variable }: Production, side: Grammar["side"]): string {
  if (variable === undefined) return wordTex(word);
  const parts = [word.length ? wordTex(word) : "", variableTex(variable)];
  return (side === "left" ? parts.reverse() : parts).join(" ");
}

const NODE_SIGNS = {
  union: "{\\union }",
  concat: "{\\bullet}",
  star: "{*}",
  plus: "{+}",
  optional: "{?}",
  epsilon: "\\eps ",
  empty: "\\none ",
};

/** The helpers for expressions, equations, syntax trees and grammars. */
export function regexHelpers(drawer: Drawer): Helpers {
  return {
    regex: math((text: string) => regexTex(parseRegex(text).tree)),
    /** The expression with a star on it. */
    starred: math((text: string) => regexTex({ kind: "star", inner: parseRegex(text).tree })),
    /** With `rest=true`, without the term of the equation's own state. */
    side: math(({ state, terms }: Equation, { put, rest }) =>
      sideTex(
        terms.filter((term) => !rest || term.state !== state),
        put as Equation | undefined,
      ),
    ),
    /** Arden's QP* for an equation, before anything is multiplied out. */
    solved: math(({ state, terms }: Equation, { loop }) => {
      const rest = terms.filter((term) => term.state !== state);
      const starred = regexTex({ kind: "star", inner: parseRegex(String(loop)).tree });
      const [only] = rest;
      if (rest.length === 1 && only.state === null) return factorTex(only.regex) + starred;
      return rest.length > 1 ? `(${sideTex(rest)})${starred}` : sideTex(rest) + starred;
    }),
    positions: math((positions: readonly number[]) => setTex(positions.map(String))),
    numbered: math((nodes: readonly SyntaxNode[], { at = nodes.length - 1 }) =>
      numberedTex(nodes, Number(at)),
    ),
    variable: math(variableTex),
    variables: math((names: readonly string[]) => setTex(names.map(variableTex))),
    rightSide: math((production: Production, { side }) =>
      rightSideTex(production, side === "left" ? "left" : "right"),
    ),
    /** A grammar's text as its side, variables and productions by variable. */
    grammarOf: (text: string): object => {
      const grammar = parseGrammar(text);
      const rules = grammar.variables.map((left) => ({
        left,
        options: grammar.productions.filter((one) => one.left === left),
      }));
      return { ...grammar, rules: rules.filter(({ options }) => options.length) };
    },
    treeDrawing: (nodes: readonly SyntaxNode[]): Drawing =>
      treeDrawing(
        nodes.map((node) => ({
          parts: node.parts,
          label: drawer.notation(
            node.operator === "symbol" || node.operator === "end"
              ? leafTex(node)
              : NODE_SIGNS[node.operator],
          ),
        })),
      ),
    /** With `changed`, the arrows among those are heavy. */
    generalisedDrawing: ({ states, arrows }: Generalised, { hash }: HelperOptions): Drawing => {
      if (largest(arrows.map(({ regex }) => regex.length)) > LONGEST_LABEL) return { legend: [] };
      const changed: readonly { from: string; to: string }[] = hash.changed ?? [];
      return drawer.drawGraph({
        start: 0,
        nodes: states.map((state, at) => ({
          state,
          label: stateTex(state),
          final: at === states.length - 1,
          dashed: false,
        })),
        edges: arrows.map(({ from, to, regex }) => ({
          from: states.indexOf(from),
          to: states.indexOf(to),
          label: [regexTex(parseRegex(regex).tree)],
          bold: changed.some((one) => one.from === from && one.to === to),
        })),
      });
    },
  };
}
