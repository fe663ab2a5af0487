import { remember } from "../automata/collections.js";
import type { Machine } from "../automata/machine.js";
import { splitAtCommas } from "../automata/names.js";
import { quote } from "../errors.js";
import { suggest } from "../suggest.js";
import { fail, linesOf, type Warn, type Written } from "./context.js";
import { alphabetOfRows, buildDraft, type DraftCell, membersOf } from "./draft.js";
import { isNothing, stateName, symbolsOf } from "./spelling.js";
import { splitNames, takeStatements } from "./statements.js";

const RULE =
  /^(?:[-•*] +|\d+[.)] +)?(δ|∂|ẟ|𝛿|\\?delta|[dtf?]|λ|\\?lambda|out(?:put)?|)['′]? *\((.+?)\) *(?:=|-+>|→|:) *(.*)$/iu;
const WRITES = /^(?:λ|\\?lambda|out)/i;
const EXAMPLE = "Write each rule as in δ(q0, a) = {q0, q1}, and add the lines start: and final:.";

interface Row {
  readonly name: string;
  readonly line: number;
  start: boolean;
  final: boolean;
  output?: string;
  cells: DraftCell[];
}

export function looksLikeRules(text: string): boolean {
  // A table's row or header may also hold a pair, so a rule without a δ has to show its comma.
  return text.split("\n").some((line) => {
    const [, name, inside = ""] = (line.length < 2000 && RULE.exec(line.trim())) || [];
    return inside.includes(",") && (name !== "" || !/\t|\|| {2}/.test(line.trim()));
  });
}

/** Reads a list of rules such as `δ(q0, 0) = {q0, q1}`, with `start:` and `final:` lines. */
export function readRules(written: Written, warn: Warn): Machine {
  const lines = linesOf(written).map(({ text, line }) => ({
    text: text.replace(/^\s*\$(.*)\$\s*$/, "$1").replace(/\\([{}])/g, "$1"),
    line,
  }));
  const { statements, rest } = takeStatements(lines, ["start", "final", "states", "alphabet"]);
  const rules = rulesIn(rest);
  const rows = new Map<string, Row>();
  const rowFor = ({ text: name, line }: Written): Row =>
    remember(rows, name, () => ({ name, line, start: false, final: false, cells: [] }));
  const sources = new Set(rules.map((rule) => rule.state));
  const named = (key: keyof typeof statements): Written[] =>
    splitNames(
      statements[key],
      (name) =>
        sources.has(name) ||
        (key === "states" && statements.states?.length !== 1) ||
        rows.has(name),
    );
  named("states").forEach(rowFor);
  const declared = (state: Written): Row =>
    !statements.states || rows.has(state.text)
      ? rowFor(state)
      : fail(
          state.line,
          `${quote(state.text)} is not among the states`,
          suggest(state.text, [...rows.keys()], "states"),
        );

  for (const { state, on, value, line, writes } of rules) {
    const row = declared({ text: state, line });
    if (writes && on === undefined) row.output = value;
    else if (on === undefined) fail(line, "this rule names no symbol", EXAMPLE);
    else if (!writes)
      row.cells.push(...symbolsOf(on).map((symbol) => ({ on: symbol, text: value, line })));
  }
  for (const { state, on, value, line } of rules.filter((rule) => rule.writes && rule.on)) {
    const row = rowFor({ text: state, line });
    if (!row.cells.some((cell) => cell.on === on))
      fail(line, "this output belongs to no move", "Add the rule for its move.");
    row.cells = row.cells.map((cell) => (cell.on === on ? { ...cell, output: value } : cell));
  }

  // A state without moves has no rule, so it is known only from where it is named.
  const finals = named("final");
  const confirmed = new Set(finals.map(({ text }) => text));
  for (const cell of statements.states ? [] : [...rows.values()].flatMap((row) => row.cells)) {
    const target = stateName(cell.text);
    const whole = rows.has(target) || confirmed.has(target) || isNothing(target);
    for (const member of whole ? [target] : membersOf(target)) {
      const name = stateName(member.replace(/\/[^/]*$/, ""));
      if (rows.has(name) || isNothing(name) || name.split(" ").every((part) => rows.has(part)))
        continue;
      rowFor({ text: name, line: cell.line });
      if (confirmed.has(name)) continue;
      const remedy = 'If it is no slip, list all states on a line "states:".';
      warn({ line: cell.line, reason: `${quote(name)} has no moves and is not final`, remedy });
    }
  }
  const existing = (role: string, { text, line }: Written): Row =>
    rows.get(text) ??
    fail(
      line,
      `the ${role} state ${quote(text)} is in no rule`,
      suggest(text, [...rows.keys()], "states"),
    );
  for (const state of named("start")) existing("start", state).start = true;
  for (const state of finals) existing("final", state).final = true;

  const all = [...rows.values()];
  const alphabet = statements.alphabet
    ? splitNames(statements.alphabet, (text) => !text.startsWith("{"))
        .flatMap(({ text }) => symbolsOf(text))
        .filter(Boolean)
    : alphabetOfRows(all);
  const howTo = {
    start: 'Add a line "start: q0".',
    state: (): string => 'Add it to the line "states:".',
  };
  const machine = buildDraft({ line: written.line, rows: all, alphabet, howTo }, warn);
  if (machine.kind === "fa" && !statements.final) {
    fail(
      written.line,
      "the final states are not given",
      'Add a line "final: q1, q2", or "final: none".',
    );
  }
  return machine;
}

interface Rule {
  readonly line: number;
  readonly state: string;
  readonly on?: string;
  readonly value: string;
  /** It gives λ, and not δ. */
  readonly writes: boolean;
}

/** Words above the first rule are a title, and a line that ends in a colon is a heading. */
function rulesIn(lines: readonly Written[]): Rule[] {
  const rules: Rule[] = [];
  for (const { text, line } of lines) {
    if (/^\s*(?:$|#|\/\/|```)|^[^(]*:\s*$/.test(text)) continue;
    if (text.length > 20_000)
      fail(line, "this line is too long for a rule", "Give each rule a line.");
    for (const piece of text.split(/(?<=\S)[\s,;]+(?=(?:δ|λ|delta)['′]? *\()/)) {
      const match = RULE.exec(piece.replace(/\s#\s.{3}.*|[\s,;.]+$/g, "").trim());
      if (!match && !rules.length && !/\(.*,.*(?:=|>|→)|δ *\(/.test(piece)) continue;
      if (!match) fail(line, `cannot read ${quote(piece.trim())} as a rule`, EXAMPLE);
      const [state, ...symbols] = splitAtCommas(match[2]);
      const on = symbols.length ? symbols.join(",").trim() : undefined;
      rules.push({
        line,
        state: stateName(state),
        on,
        value: match[3],
        writes: WRITES.test(match[1]),
      });
    }
  }
  return rules;
}
