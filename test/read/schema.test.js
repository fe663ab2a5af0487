import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { filesBelow } from "../../src/files/load.js";
import { jsonSchemas } from "../../src/read/schema.js";

const schemas = jsonSchemas();
const validator = (name) => new Ajv({ strict: false }).compile(schemas[name]);

test.each(Object.keys(schemas))("schema/%s.json is up to date (npm run schema)", async (name) => {
  await expect(`${JSON.stringify(schemas[name], null, 1)}\n`).toMatchFileSnapshot(
    `../../schema/${name}.json`,
  );
});

test("the bundled files and a stored set meet their schemas", () => {
  const [exercise, sheet] = [validator("exercise"), validator("sheet")];
  const files = [...filesBelow("exercises"), "test/fixtures/format-1/problems.yaml"];
  const fits = (file) =>
    (/sheets|problems/.test(file) ? sheet : exercise)(parse(readFileSync(file, "utf8")));
  expect(files.filter((file) => !fits(file))).toEqual([]);
});

test.each([
  { task: "minimse" },
  { tsak: "run" },
  { points: -1 },
  { language: { not: { ends: "a" } } },
])("%j does not", (exercise) => {
  expect(validator("exercise")(exercise)).toBe(false);
});
