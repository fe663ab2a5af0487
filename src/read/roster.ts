import Papa from "papaparse";
import { locating } from "../errors.js";
import type { Student } from "../practice/spec.js";
import { fail, type Warn } from "./context.js";
import { decode } from "./decode.js";
import { type Content, type Reading, warnerFor } from "./exercises.js";

/** Headings as course systems write them, folded to lower-case letters. Earlier ones are preferred. */
const HEADINGS = {
  first: "firstname firstnames first givenname givennames forename vorname prenom nombre voornaam",
  last: "lastname last surname familyname nachname familienname nomdefamille apellido apellidos achternaam cognome",
  whole:
    "fullname studentname name student displayname sortablename students names studentin teilnehmer nom naam nome",
  id: "studentid studentnumber studentno idnumber sisuserid orgdefinedid matrikelnummer matriculationnumber rollno rollnumber id userid username",
} as const;

/** Rows that Canvas adds to its exports. */
const NOT_A_STUDENT = /^(?:points possible|student, test|test student)$/i;

type Columns = Record<keyof typeof HEADINGS, number>;

interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Reads a class list: CSV with a header, in any usual separator, or one name on each line. */
export function readRoster({ file, content }: Content, reading: Reading): Student[] {
  return locating({ file }, () => {
    const warn = warnerFor(file, reading);
    const text = decode(content, warn).replace(/^"?sep=.*/, "");
    const students = fromTable(text, warn) ?? fromList(text);
    if (!students.length) fail(1, "the roster has no names", "Give one student on each line.");
    return students;
  });
}

function rowsOf(text: string, delimiter: string): Row[] {
  const tight = delimiter === "\t" ? text : text.replace(/([,;]) +(?=")/g, "$1");
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: "\n" });
  const lines = errors.some(({ code }) => code !== "UndetectableDelimiter")
    ? text.split("\n").map((line) => Papa.parse<string[]>(line, { delimiter }).data[0] ?? [])
    : data;
  let next = 1;
  return lines
    .map((cells) => {
      const line = next;
      next += cells.join("").split("\n").length;
      return { line, cells: cells.map(tidy) };
    })
    .filter(({ cells }) => cells.some(Boolean) && !cells.every((cell) => /^[-=:+\s]*$/.test(cell)));
}

function tidy(cell: string): string {
  return cell
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^="(.*)"$/, "$1");
}

function columnsOf({ cells }: Row): Columns {
  const folded = cells.map((cell) =>
    cell
      .normalize("NFKD")
      .toLowerCase()
      .replace(/[^a-z]/g, ""),
  );
  const find = (words: string): number =>
    words
      .split(" ")
      .map((word) => folded.indexOf(word))
      .find((at) => at >= 0) ?? -1;
  return {
    first: find(HEADINGS.first),
    last: find(HEADINGS.last),
    whole: find(HEADINGS.whole),
    id: find(HEADINGS.id),
  };
}

function isHeader(row: Row): boolean {
  const { first, last, whole } = columnsOf(row);
  return first >= 0 || last >= 0 || whole >= 0;
}

/** The widest header among the first rows decides the separator. Rows above it are titles. */
function fromTable(text: string, warn: Warn): Student[] | undefined {
  const [table] = [",", ";", "\t", "|"]
    .flatMap((delimiter) => {
      const rows = rowsOf(text, delimiter);
      return rows
        .slice(0, 12)
        .flatMap((header, at) => (isHeader(header) ? { header, rows: rows.slice(at + 1) } : []));
    })
    .sort((a, b) => b.header.cells.filter(Boolean).length - a.header.cells.filter(Boolean).length);
  if (!table) return undefined;
  const { header, rows } = table;
  const { first, last, whole, id } = columnsOf(header);
  // Beside a first name, "Name" or "Nom" is the last name.
  const parts = first >= 0 && last >= 0 ? [first, last] : namesBeside(first, last, whole, rows);
  return rows.flatMap(({ line, cells }): Student[] => {
    if (cells.join() === header.cells.join()) return [];
    const alone = header.cells.length === 1;
    if (!alone && cells.slice(header.cells.length).some(Boolean)) {
      fail(
        line,
        "this row has more cells than the header",
        'Put a name with a comma in quotes: "Doe, Jo".',
      );
    }
    const name = (alone ? [cells.filter(Boolean).join(", ")] : parts.map((at) => cells[at] ?? ""))
      .join(" ")
      .trim();
    if (NOT_A_STUDENT.test(name)) return [];
    if (!name) warn({ line, reason: "this row has no name, so it gets no copy" });
    return name ? [{ name, ...(cells[id] && { id: cells[id] }) }] : [];
  });
}

function namesBeside(first: number, last: number, whole: number, rows: readonly Row[]): number[] {
  if (whole < 0) return [Math.max(first, last)];
  const other = Math.max(first, last);
  const included = rows.every(({ cells }) => (cells[whole] ?? "").includes(cells[other] ?? ""));
  if (other < 0 || included) return [whole];
  return first >= 0 ? [first, whole] : [whole, last];
}

/** Without a header, "Doe, Jo" is one name. Anything more like a table could be misread. */
function fromList(text: string): Student[] {
  return text.split("\n").flatMap((raw, at): Student[] => {
    const line = raw.replace(/[\s,;]+$/, "").trim();
    if (!line || line.startsWith("#")) return [];
    const name = tidy(line.replace(/^(?:[-*•]|\d+[.)])\s+/, "").replace(/^"([^"]*)"$/, "$1"));
    if (
      /[\t;|]|,(?! )|",/.test(line.replace(/^"[^"]*"$|^\d+[.)]\t/, "")) ||
      /,.*(?:\d{3}|@)|\d{3}.*,/.test(line)
    ) {
      fail(
        at + 1,
        "the roster has several columns, but no header that says which holds the names",
        'Head the column "Name", or two columns "First name" and "Last name".',
      );
    }
    return [{ name }];
  });
}
