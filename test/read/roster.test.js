import { expect, test } from "vitest";
import { readRoster } from "../../src/read/roster.js";
import { errorOf } from "../support/machines.js";

const read = (content) => readRoster({ file: "class.csv", content }, { warnings: [] });
const CLASS = [
  { name: "Zoë Müller", id: "007" },
  { name: "Jo Doe", id: "12" },
];
const COMMAS = "Name,ID\nZoë Müller,007\nJo Doe,12\n";

test.each([
  ["commas", COMMAS],
  [
    "semicolons, with a hint for Excel",
    "sep=;\nNachname;Vorname;Matrikelnummer\nMüller;Zoë;007\nDoe;Jo;12",
  ],
  [
    "tabs and extra columns",
    "Email\tFirst name\tLast name\tID number\nz@x\tZoë\tMüller\t007\nj@x\tJo\tDoe\t12",
  ],
  ["a title and blank rows", `Group 2,\n,\n${COMMAS},\n`],
  [
    "rows that Canvas adds",
    'Student,SIS User ID\nPoints Possible,\nZoë Müller,007\nJo Doe,12\n"Student, Test",1',
  ],
  ["UTF-16", Buffer.from(`\ufeff${COMMAS.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["Windows-1252", Buffer.from(COMMAS, "latin1")],
])("a roster with %s", (_, content) => {
  expect(read(content)).toEqual(CLASS);
});

test("a plain list keeps each line as one name", () => {
  expect(read("Doe, Jo\n\n李明\n2. Дарья").map(({ name }) => name)).toEqual([
    "Doe, Jo",
    "李明",
    "Дарья",
  ]);
});

test.each([
  ["12,Jo,Doe\n13,Al,Roe", "class.csv:1: the roster has several columns, but no header"],
  ["Name,ID\nDoe, Jo,12", "class.csv:2: this row has more cells than the header"],
  ["Name,ID\n", "class.csv:1: the roster has no names"],
])("%j is refused", (content, message) => {
  expect(errorOf(() => read(content)).message).toContain(message);
});
