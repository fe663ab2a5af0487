import { EPSILON, type Machine } from "../../automata/machine.js";
import { listed, quote } from "../../errors.js";
import { suggest } from "../../suggest.js";
import { fail, linesOf, type Warn, type Written } from "../context.js";
import { buildDraft, type DraftCell, type DraftRow } from "../draft.js";
import { limitCount } from "../limits.js";
import { readMarks } from "../spelling.js";
import { type Statements, splitNames, takeStatements } from "../statements.js";
import { type GridLine, readGrid } from "./grid.js";
import { type Column, readHeader } from "./header.js";

/** Reads a transition table, however it is separated. */
export function readTable(table: Written, warn: Warn): Machine {
  const { statements, rest } = takeStatements(linesOf(table), ["start", "final"]);
  const grid = readGrid(rest);
  if (!grid.length) {
    fail(table.line, "the table is empty", "Give a header of symbols, and a row for each state.");
  }
  const { line, columns, rows } = readHeader(grid, warn);
  limitCount(rows.length, "states", line);
  const symbols = columns.flatMap((column) => (column.holds === "next" ? column.symbols : []));
  const machine = buildDraft(
    {
      line,
      rows: withStatements(
        rows.map((row) => readRow(row, columns)),
        statements,
      ),
      alphabet: symbols.filter((symbol) => symbol !== EPSILON),
      howTo: {
        start: "Put -> before the name of the start state, as in ->q0.",
        state: (name) =>
          `If ${quote(name)} is a state, give it a row, with - where it has no move.`,
      },
    },
    warn,
  );
  if (machine.final?.length === 0) {
    warn({
      line,
      reason: "no state is marked as final, so the machine accepts nothing",
      remedy: "If that is not meant, put * before each final state.",
    });
  }
  return machine;
}

/** Lines such as `start: q0` beside a table mark its rows. */
function withStatements(rows: readonly DraftRow[], statements: Statements): DraftRow[] {
  const names = new Set(rows.map((row) => row.name));
  const [start, final] = [statements.start, statements.final].map((stated) => {
    const states = splitNames(stated, (name) => names.has(name));
    const stray = states.find(({ text }) => !names.has(text));
    if (stray)
      fail(
        stray.line,
        `${quote(stray.text)} has no row`,
        suggest(stray.text, [...names], "states"),
      );
    return new Set(states.map(({ text }) => text));
  });
  return rows.map((row) => ({
    ...row,
    start: row.start || start.has(row.name),
    final: row.final || final.has(row.name),
  }));
}

function readRow(
  { cells: [label, ...typed], line }: GridLine,
  columns: readonly Column[],
): DraftRow {
  const marks = readMarks(label);
  const alone = !typed.length && (marks.start || marks.final);
  const texts = alone ? columns.map(() => "") : typed;
  if (texts.length < columns.length || texts.slice(columns.length).some(Boolean)) {
    const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;
    fail(
      line,
      `the row of ${quote(marks.name)} has ${count(texts.length, "cell")}, but the header has ` +
        `${count(columns.length, "column")} (${listed(columns.map((column) => column.heading))})`,
      texts.length < columns.length
        ? "Fill every column, with - where there is no move."
        : "Write several targets as one cell, like {q0,q1}, and use no spaces in names.",
    );
  }

  const cells = columns.flatMap((column, at): DraftCell[] => {
    if (column.holds !== "next") return [];
    const paired = columns[at + 1]?.holds === "move-output";
    const output = paired ? { output: texts[at + 1] } : {};
    return column.symbols.map((on) => ({ on, text: texts[at], line, ...output }));
  });
  const outputAt = columns.findIndex((column) => column.holds === "state-output");
  return { ...marks, line, cells, output: outputAt < 0 ? undefined : texts[outputAt] };
}
