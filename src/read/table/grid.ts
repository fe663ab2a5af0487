import Papa from "papaparse";
import { splitAtCommas } from "../../automata/names.js";
import { fail, type Written } from "../context.js";
import { isNothing, readMarks } from "../spelling.js";

/** One line of a table, cut into cells. */
export interface GridLine {
  readonly line: number;
  readonly cells: readonly string[];
  /** The cells if this is the header, where a brace, comma or slash may be a symbol by itself. */
  readonly headings: readonly string[];
}

const RULE = /^[\s|+:]*[-=_–—─━═][-=_–—\s|+:\u2500-\u257f]*$|^[\s\u2500-\u257f]+$/;
const COMMENT = /^\s*(?:#+ |\/\/|```|~~~)/;

/** Cuts a table at tabs, pipes, semicolons, commas or spaces, and leaves out rules and blank lines. */
export function readGrid(table: readonly Written[]): GridLine[] {
  const all = withoutProse(table).map(({ text, line }) => ({
    text: text.replace(/[│┃║]/g, "|"),
    line,
  }));
  const lines = all.filter(
    ({ text }) => text.trim() && !RULE.test(text) && !COMMENT.test(text) && !/^"?sep=/.test(text),
  );
  const separator = findSeparator(lines.map(({ text }) => text));
  const bySpaces = (): GridLine[] => lines.map(cutAtSpaces);
  if (separator === " ") return bySpaces();

  const fenced = separator === "|" && mostly(lines, ({ text }) => /^\s*\|/.test(text));
  const grid = trimColumns(
    lines
      .map(({ text, line }) => ({
        line,
        cells: separator === "|" ? cutAtPipes(text, fenced) : cutDelimited(text, separator),
      }))
      .filter(({ cells }) => cells.some(Boolean)),
  );
  // Tabs that only line columns up come in runs of any length, and mix with spaces.
  if (separator !== "\t" || isEven(grid, false)) return grid;
  return isEven(bySpaces(), true) ? bySpaces() : grid;
}

/** A Markdown table is the run of lines with pipes around its rule. The rest is the document. */
function withoutProse(lines: readonly Written[]): readonly Written[] {
  const isRule = ({ text }: Written): boolean =>
    /^[\s|:-]+$/.test(text) && text.includes("|") && text.includes("--");
  const rule = lines.findIndex(isRule);
  if (rule < 0) return lines;
  const apart = ({ text }: Written): boolean =>
    text.trim() !== "" && !text.includes("|") && !RULE.test(text);
  const first = lines.slice(0, rule).findLastIndex(apart) + 1;
  const length = lines.slice(rule).findIndex(apart);
  const end = length < 0 ? lines.length : rule + length;
  const more = lines.slice(end).find(({ text }) => /^\s*\|/.test(text));
  if (more)
    fail(
      more.line,
      "a second table begins here, or text interrupts the first",
      "Keep one whole table in a file.",
    );
  // A row that has lost its pipes must not pass for prose.
  const touching =
    end < lines.length && lines[end - 1].text.trim() !== "" && !COMMENT.test(lines[end].text);
  return lines.slice(first, touching ? end + 1 : end);
}

function mostly<T>(items: readonly T[], test: (item: T) => boolean): boolean {
  return items.filter(test).length * 2 >= items.length;
}

/** Whether the marked row and all below it have one width, and the line above all rows fits them. */
function isEven(grid: readonly GridLine[], spaces: boolean): boolean {
  const first = Math.max(1, firstMarkedRow(grid));
  const width = grid[first]?.cells.length;
  const above = grid.slice(0, first).map((row) => row.headings.length + Number(spaces));
  return (
    grid.slice(first).every((row) => row.cells.length === width) && above.some((n) => n >= width)
  );
}

/** The first line that begins with a state marked as start or final; -1 if there is none. */
export function firstMarkedRow(grid: readonly GridLine[]): number {
  return grid.findIndex(({ cells }) => {
    const { name, start, final } = readMarks(cells[0] ?? "");
    return name !== "" && (start || final);
  });
}

/**
 * The separator is the sign that follows the state's name, since commas also occur inside cells.
 * The row with the start arrow decides, because a title or a note can hold any sign.
 */
function findSeparator(lines: readonly string[]): string {
  const bare = (text: string): string => text.replace(/^[\s|,;"]+/, "").replace(/^\\(?=\*)/, "");
  const marked = lines.filter((text) => readMarks(bare(text)).start).slice(0, 1);
  const sample = marked.length ? marked : lines;
  if (mostly(sample, (text) => text.includes("|")) && mostly(lines, (t) => t.includes("|")))
    return "|";
  if (mostly(sample, (text) => /\S.*\t/.test(text))) return "\t";
  const after = sample.map((text) => {
    const plain = bare(text).replace(/\{[^{}]*\}|\[[^[\]]*\]|\([^()]*\)/g, "x");
    const sign = /[,;]/.exec(plain);
    if (!sign) return " ";
    const { name } = readMarks(plain.slice(0, sign.index));
    // "q0 q0,q1" is a name and a cell; "on hold,on hold,off" begins with one name.
    const spaced = name.includes(" ") && !lines.every((other) => other.includes(sign[0]));
    return spaced ? " " : sign[0];
  });
  return [";", ","].find((sign) => mostly(after, (found) => found === sign)) ?? " ";
}

/** A cell without Markdown's bold or code marks around it. */
function unstyled(cell: string): string {
  return cell.trim().replace(/^\*\*(.+)\*\*$|^`(.+)`$/, "$1$2");
}

function cutAtPipes(text: string, fenced: boolean): string[] {
  const inner = fenced ? text.trim().replace(/^\||(?<!\\)\|$/g, "") : text;
  return inner.split(/(?<!\\)\|/).map((cell) => unstyled(cell).replace(/\\([*|_>{}[\]])/g, "$1"));
}

function cutDelimited(text: string, delimiter: string): string[] {
  const tight = delimiter === "\t" ? text : text.replace(/(^|[,;]) +(?=")/g, "$1");
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\n" });
  const quoted = text.includes('"') && !errors.length;
  const cells = quoted ? data[0] : delimiter === "," ? splitAtCommas(text) : text.split(delimiter);
  return cells.map((cell) => unstyled(cell).replace(/^="(.*)"$/, "$1"));
}

/** Drops columns that are empty throughout, and joins a column of arrows and stars to the names. */
function trimColumns(lines: readonly Omit<GridLine, "headings">[]): GridLine[] {
  const used = new Set(lines.flatMap(({ cells }) => cells.flatMap((cell, at) => (cell ? at : []))));
  const rows = lines.map(({ cells }) => cells.filter((_, at) => used.has(at)));
  const marksApart = rows.filter(([first]) => first && readMarks(first).name === "").length > 0;
  return rows.map((row, at) => {
    const cells = marksApart ? [`${row[0]} ${row[1] ?? ""}`.trim(), ...row.slice(2)] : row;
    return { line: lines[at].line, cells, headings: cells };
  });
}

const PHRASE = /\b(?:(?:present|current|next) +states?|input +symbols?)\b/;
const HEADING = new RegExp(`${PHRASE.source}|\\S+ += +\\S+|states? *[/\\\\] *inputs?|\\S+`, "gi");

function cutAtSpaces({ text, line }: Written): GridLine {
  const cells: string[] = [];
  for (const [piece] of text.replace(/\s#\s.*/, "").matchAll(/[^\s{]*\{[^{}]{0,5000}\}\S*|\S+/g)) {
    const last = cells.at(-1);
    const marks = cells.length === 1 && (readMarks(cells[0]).name === "" || piece === "*");
    const joined = last !== undefined && (/[,/[]$/.test(last) || /^[,/\]]/.test(piece));
    if ((marks && !isNothing(cells[0])) || joined) cells[cells.length - 1] += ` ${piece}`;
    else cells.push(piece);
  }
  const uncommented = text.replace(/\s#\s+\S+\s+\S.*/, (rest) =>
    /[a-z]{3}/.test(rest) ? "" : rest,
  );
  return { line, cells, headings: uncommented.match(HEADING) ?? [] };
}
