import { EPSILON } from "../../automata/machine.js";
import { quote } from "../../errors.js";
import { nearMiss } from "../../suggest.js";
import { fail, type Warn } from "../context.js";
import { membersOf } from "../draft.js";
import { isNothing, readMarks, stateName, symbolsOf } from "../spelling.js";
import { firstMarkedRow, type GridLine } from "./grid.js";

/** What a column holds: next states, the outputs of the moves to its left, or the state's output. */
export type Column =
  | { readonly holds: "next"; readonly symbols: readonly string[]; readonly heading: string }
  | { readonly holds: "move-output" | "state-output"; readonly heading: string };

export interface Layout {
  readonly line: number;
  /** The columns after the one for the state's name. */
  readonly columns: readonly Column[];
  readonly rows: readonly GridLine[];
}

const CORNER =
  /^(?:|[δΔQ]|δ['′]|delta|p\.?s\.?|(?:present |current )?states?|(?:[δΣQ]|states?|inputs?) ?[/\\].+)$/i;
const NEXT = /^(?:next(?: states?)?|n\.?s\.?|states?|δ|to)$/i;
const INPUT = /^(?:next states?|inputs?(?: symbols?)?|symbols?|Σ)$/i;
const OUTPUT = /^(?:outputs?|out|o\/p)$/i;

/** Finds the header among the lines above the rows. It may follow a title, and span several lines. */
export function readHeader(grid: readonly GridLine[], warn: Warn): Layout {
  const marked = firstMarkedRow(grid);
  const above = grid.slice(0, marked < 0 ? grid.length - 1 : marked);
  if (!above.length) {
    fail(
      grid[0].line,
      "the table needs a header and a row for each state",
      'Put the input symbols on the first line, as in "state  0  1", and the rows below it.',
    );
  }

  const pairsAt = above.findIndex(isPairLine);
  if (pairsAt > 0) return pairedLayout(grid[pairsAt - 1], grid.slice(pairsAt + 1));

  const width = commonWidth(grid.slice(marked < 0 ? 1 : marked));
  const at = findHeader(above, grid, width);
  const { line, headings } = grid[at];
  const caption = at > 0 && isCaption(grid[at - 1]) ? grid[at - 1].headings : [];
  warnOfSkipped(caption.length ? above.slice(0, at - 1) : above.slice(0, at), width, warn);

  const underOutput = caption.some((heading) => OUTPUT.test(heading));
  const names = underOutput ? [...headings.filter(Boolean), "output"] : headings;
  const corner = names.length >= width || (hasCorner(names) && names[0].length !== 1);
  const columns = names.slice(Number(corner)).map((heading) => columnFor(heading, line));
  checkColumns(columns, line, warn);
  return { line, columns, rows: grid.slice(at + 1) };
}

function hasCorner(headings: readonly string[]): boolean {
  return CORNER.test(headings[0] ?? "-");
}

function commonWidth(rows: readonly GridLine[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

/** `Present state | Next state | Output`, which stands over the line of symbols. */
function isCaption({ headings }: GridLine): boolean {
  const words = headings.filter(Boolean);
  const known = (word: string): boolean => [CORNER, INPUT, OUTPUT].some((kind) => kind.test(word));
  return words.every(known) && words.some((word) => INPUT.test(word));
}

/** `next | output | next | output`, which stands under the line of symbols. */
function isPairLine(row: GridLine): boolean {
  const filled = row.headings.filter(Boolean);
  const words = filled.slice(filled.length % 2);
  const fits = (word: string, at: number): boolean =>
    at % 2 ? OUTPUT.test(word) || /^(?:λ|op|olp|0\/p)$/i.test(word) : NEXT.test(word);
  return words.length > 0 && words.every(fits) && !(filled.length % 2 && isCaption(row));
}

function pairedLayout(symbols: GridLine, rows: readonly GridLine[]): Layout {
  const count = Math.floor(commonWidth(rows) / 2);
  const named = symbols.headings.filter((heading, at, all) => heading && heading !== all[at - 1]);
  const corner = named.length > count || (hasCorner(named) && named[0].length > 1);
  const columns = named
    .slice(Number(corner))
    .flatMap((heading): Column[] => [
      columnFor(heading, symbols.line),
      { holds: "move-output", heading: `output on ${heading}` },
    ]);
  checkColumns(columns, symbols.line, () => {});
  return { line: symbols.line, columns, rows };
}

/**
 * The header is the first line of the right width with a known corner word. Failing that, it is
 * the last line of the right width that names no state, so that titles above it are passed over
 * and unmarked rows below it are not.
 */
function findHeader(above: readonly GridLine[], grid: readonly GridLine[], width: number): number {
  const names = new Set(grid.map(({ cells }) => readMarks(cells[0] ?? "").name));
  const isTarget = (cell: string): boolean =>
    isNothing(cell) || membersOf(cell.split("/")[0]).some((name) => names.has(stateName(name)));
  const captionAt = above.findLastIndex(isCaption);
  if (captionAt >= 0 && captionAt < above.length - 1) return captionAt + 1;
  const filled = ({ headings }: GridLine): boolean => headings.slice(1).every(Boolean);
  const fitting = above.filter((row) => filled(row) && fitsWidth(row, width));
  const header =
    fitting.find(({ headings }) => headings.length === width && hasCorner(headings)) ??
    fitting.findLast(({ cells }) => !cells.slice(1).some(isTarget)) ??
    above.find(({ headings }) => hasCorner(headings) && headings.slice(1).some(Boolean)) ??
    fitting[0] ??
    above[0];
  return above.indexOf(header);
}

function fitsWidth({ headings }: GridLine, width: number): boolean {
  return headings.length === width || headings.length === width - 1;
}

/** A title is passed over in silence, unless it has the shape of a row. */
function warnOfSkipped(skipped: readonly GridLine[], width: number, warn: Warn): void {
  const suspect = skipped.find((row) => row.cells.length === width && row.cells.every(Boolean));
  if (!suspect) return;
  warn({
    line: suspect.line,
    reason: "this line was taken for a title, and is not part of the machine",
    remedy: "If it is a row, move it below the header.",
  });
}

function columnFor(heading: string, line: number): Column {
  if (heading === "") fail(line, "a column has no heading", "Head each column with its symbol.");
  if (OUTPUT.test(heading)) return { holds: "state-output", heading };
  const symbol = heading.replace(/^(?:input\s+)?(?:\p{L}+\s*=\s*(?=\S))?/iu, "");
  return { holds: "next", symbols: symbolsOf(symbol), heading };
}

function checkColumns(columns: readonly Column[], line: number, warn: Warn): void {
  const seen = new Set<string>();
  for (const column of columns) {
    if (column.holds === "move-output") continue;
    for (const symbol of column.holds === "next" ? column.symbols : ["output"]) {
      const shown = quote(symbol === EPSILON ? "ε" : symbol);
      if (seen.has(symbol)) fail(line, `two columns are headed ${shown}`, "Join them into one.");
      seen.add(symbol);
    }
  }
  // A code page without Greek turns ε into "?" or "e" when the file is saved.
  const few = !seen.has("d") && !seen.has("D") && seen.size <= 4;
  const lost = [...seen].find(
    (symbol) =>
      (few && ["?", "e", "E"].includes(symbol)) ||
      (symbol.length > 4 && nearMiss(symbol, ["epsilon", "lambda"])),
  );
  if (lost && !seen.has(EPSILON)) {
    warn({
      line,
      reason: `the column "${lost}" is read as an ordinary symbol`,
      remedy: "If it holds ε-moves, head it ε or eps.",
    });
  }
}
