import { largest, sum } from "../../automata/collections.js";
import { type Cell, type Table, TEXT_WIDTH } from "../document.js";
import type { Laid } from "./laid.js";
import type { Extent, Typesetter } from "./type.js";

type Row = readonly Cell[];

/** The padding of a cell, both sides together, as the stylesheet sets it. */
const PADDING = {
  plain: 1.5,
  bare: 1.5,
  machine: 1.5,
  small: 0.9,
  triangle: 1.1,
  form: 1.5,
} as const;
const ROW_HEIGHT = 1.6;
/** A column that has to wrap keeps at least this much of its width. */
const WRAPPED = 11;

/**
 * A table that is too wide first shrinks a little, then wraps its cells, and then is cut into
 * several tables that each repeat the leading column.
 */
export function layTable(table: Table, available: number, type: Typesetter): Laid {
  const level = columnExtents(table, type);
  // Long names under a table of pairs are turned upright, which keeps its columns narrow.
  const upright = table.style === "triangle" && sum(level.map((c) => c.natural)) > available;
  const columns = upright
    ? columnExtents({ ...table, body: table.body.slice(0, -1) }, type)
    : level;
  const natural = sum(columns.map((column) => column.natural));
  const smallest = available < TEXT_WIDTH / 2 ? 0.72 : 0.85;
  const scale = natural > available && natural * smallest <= available ? available / natural : 1;
  // A narrow cell to fill in is made higher, so that a set fits in it.
  const tall = table.style === "form" && columns.length > 5;
  const keys = table.style === "machine" ? 2 : 1;
  const groups = scale < 1 ? [[0, columns.length]] : cutColumns(table, columns, keys, available);

  const parts = groups.map(([from, to]) => {
    const shown = (column: number): boolean => column < keys || (column >= from && column < to);
    const width = sum(columns.filter((_, at) => shown(at)).map((column) => column.natural)) * scale;
    const rows = (all: readonly Row[], tag: "th" | "td"): string[] =>
      all.flatMap((row) => rowHtml(row, tag, shown, table, type));
    const [head, body] = [rows(table.head, "th"), rows(table.body, "td")];
    const height =
      (head.length + body.length) *
      (tall ? 3 : table.style === "form" ? 2.1 : ROW_HEIGHT) *
      Math.ceil(width / available - 0.01);
    const classes = [
      table.style,
      upright && "upright",
      tall && "tall",
      height < 24 && "unbroken",
      width <= available + 0.01 ? "whole" : "wrapped",
    ];
    const size = scale < 1 ? ` style="font-size:${Math.floor(scale * 100)}%"` : "";
    const html =
      `<table class="${classes.filter(Boolean).join(" ")}"${size}>` +
      `${head.length ? `<thead>${head.join("")}</thead>` : ""}<tbody>${body.join("")}</tbody></table>`;
    return { html, width, height };
  });
  return {
    html: parts.map((part) => part.html).join(""),
    width:
      parts.length > 1 || table.style === "form" ? available : Math.min(available, parts[0].width),
    height: sum(parts.map((part) => part.height + 1)),
  };
}

/** Each cell with the column in which it begins. */
function positioned(row: Row): { cell: Cell; column: number }[] {
  let next = 0;
  return row.map((cell) => {
    next += cell.span;
    return { cell, column: next - cell.span };
  });
}

function columnExtents({ head, body, style }: Table, type: Typesetter): Extent[] {
  const cells = [...head, ...body].flatMap(positioned);
  const count = largest(cells.map(({ cell, column }) => column + cell.span));
  const columns = Array.from({ length: count }, () => ({ natural: 0, least: 0 }));
  for (const { cell, column } of cells.sort((a, b) => a.cell.span - b.cell.span)) {
    const own = type.extent(cell.content);
    const extent =
      style === "triangle" && column
        ? { natural: 1.5, least: 1.5, ...(own.natural > 1.5 && own) }
        : own;
    const padding = style === "machine" && column < 2 ? 0.75 : PADDING[style];
    const covered = columns.slice(column, column + cell.span);
    for (const key of ["natural", "least"] as const) {
      const lacking = extent[key] + padding - sum(covered.map((one) => one[key]));
      if (lacking > 0) for (const one of covered) one[key] += lacking / cell.span;
    }
  }
  return columns;
}

/** Ranges of columns that fit beside the leading ones. No cut goes through a heading of two. */
function cutColumns(
  { head }: Table,
  columns: readonly Extent[],
  keys: number,
  available: number,
): number[][] {
  const needed = columns.map(({ natural, least }) => Math.max(least, Math.min(natural, WRAPPED)));
  const paired = head.flatMap(positioned).filter(({ cell }) => cell.span === 2);
  const inside = new Set(paired.map(({ column }) => column + 1));
  const room = available - sum(needed.slice(0, keys));
  const groups = [[keys, keys]];
  for (let at = keys; at < columns.length; at = groups[groups.length - 1][1]) {
    const end = inside.has(at + 1) ? at + 2 : at + 1;
    const group = groups[groups.length - 1];
    if (group[0] < at && sum(needed.slice(group[0], end)) > room) groups.push([at, end]);
    else group[1] = end;
  }
  return groups;
}

function rowHtml(
  row: Row,
  tag: "th" | "td",
  shown: (column: number) => boolean,
  { align, style }: Table,
  type: Typesetter,
): string[] {
  const cells = positioned(row).flatMap(({ cell, column }) => {
    const span = Array.from({ length: cell.span }).filter((_, at) => shown(column + at)).length;
    if (!span) return [];
    const left = (align[column] ?? align.at(-1)) === "l" ? ' class="left"' : "";
    const spanned = span > 1 ? ` colspan="${span}"` : "";
    return `<${tag}${left}${spanned}>${type.inline(cell.content)}</${tag}>`;
  });
  return style === "triangle" && cells.length < 2 ? [] : [`<tr>${cells.join("")}</tr>`];
}
