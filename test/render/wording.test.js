import { expect, test } from "vitest";
import { loadTheme } from "../../src/files/theme.js";
import { solve } from "../../src/index.js";
import { createComposer } from "../../src/render/composer.js";
import { writeAll } from "../../src/render/document.js";
import { LatexWriter } from "../../src/render/latex/writer.js";
import { solutionSections } from "../../src/render/solutions.js";
import { table } from "../support/machines.js";

const compose = await createComposer(loadTheme());
const texOf = (problem) =>
  writeAll(
    solutionSections([solve(problem)], compose, {}),
    new LatexWriter({ paper: "a4" }),
  ).replace(/\s+/g, " ");

test("a letter that names a state means nothing else", () => {
  const machine = table("state a", "->P Q", "Q F", "*F F");
  const tex = texOf({ task: "fa-to-regex", method: "arden", machine });
  expect(tex).toContain("\\mathcal{F} = \\{F\\}");
  expect(tex).toContain("X = \\beta\\alpha^*");
  expect(texOf({ task: "minimize", regex: "ab" })).not.toContain("\\mathcal");
});

test("λ is the output function only where it is not the empty string", () => {
  const problem = { task: "mealy-to-moore", machine: table("state a", "->p p/0") };
  expect(texOf(problem)).toContain("\\lambda");
  const tex = texOf({ ...problem, notation: { emptyString: "λ" } });
  expect([tex.includes("\\omega"), tex.includes("\\lambda")]).toEqual([true, false]);
});

test("a negation never stands before a condition that it does not cover", () => {
  const language = { not: { startsWith: "a" }, endsWith: "b" };
  expect(texOf({ task: "design", language })).toContain(
    "strings that end with $b$ and do not start with $a$",
  );
});

test("Arden's theorem is shown before it is multiplied out", () => {
  const machine = table("state a b", "->p p q", "*q - p");
  expect(texOf({ task: "fa-to-regex", method: "arden", machine, order: ["p"] })).toContain(
    "p &= (q\\,b\\mid\\varepsilon)a^*",
  );
});
