import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { loadExercises, solve } from "../../src/index.js";
import { rows, table } from "../support/machines.js";

const NOTES = "../shared/notes";
const expected = JSON.parse(readFileSync(`${NOTES}/expected.json`, "utf8"));

test("every example has an expected answer", () => {
  const names = readdirSync(`${NOTES}/examples`).map((file) => file.replace(".yaml", ""));
  expect(names).toEqual(Object.keys(expected));
  expect(names).toHaveLength(30);
});

test.each(Object.entries(expected))("%s", (name, wanted) => {
  const { answer } = solve(loadExercises(`${NOTES}/examples/${name}.yaml`).problems[0]);
  for (const [key, value] of Object.entries(wanted)) {
    if (key === "machine" || key === "rowMerged") {
      expect(rows(answer[key]).sort()).toEqual(rows(table(...value)).sort());
      expect(answer[key].alphabet).toEqual(table(...value).alphabet);
    } else expect(answer[key]).toEqual(value);
  }
});
