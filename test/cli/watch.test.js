import { spawn } from "node:child_process";
import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { COMMAND, EXERCISE, workspace } from "../support/command.js";
import { readPdf } from "../support/pdf.js";

/** Starts a command, and returns a function that waits for its next round and gives what it said. */
function watching(args, path) {
  const job = spawn(process.execPath, [COMMAND, ...args.split(" "), "--watch"], {
    cwd: path(),
    stdio: ["ignore", "ignore", "pipe"],
  });
  onTestFinished(() => job.kill());
  let said = "";
  let rounds = 0;
  job.stderr.on("data", (data) => {
    said += data;
  });
  return async () => {
    rounds++;
    await expect
      .poll(() => said.split("Watching").length, { timeout: 60_000 })
      .toBeGreaterThan(rounds);
    return said.split("Watching")[rounds - 1];
  };
}

test("solve prints again on each save, and keeps the last good PDF through a bad edit", async () => {
  const { path } = workspace({ "a.yaml": EXERCISE });
  const round = watching("solve a.yaml -o a.pdf", path);
  const printed = async () => (await readPdf(readFileSync(path("a.pdf")))).text;
  await round();
  writeFileSync(path("a.yaml"), EXERCISE.replace("nfa-to-dfa", "nfa-to"));
  expect(await round()).toContain('a.yaml:2: unknown task "nfa-to"');
  expect(await printed()).toContain("Two states");
  writeFileSync(path("swap"), EXERCISE.replace("Two states", "Renamed"));
  renameSync(path("swap"), path("a.yaml"));
  expect(await round()).toContain("Wrote a.pdf");
  expect(await printed()).toContain("Renamed");
});

test("sheet keeps its seed, follows the files that a spec names, and replaces only its own set", async () => {
  const { path } = workspace({
    "s.yaml": "problems: [a.yaml, { task: closure }]",
    "a.yaml": EXERCISE,
  });
  const round = watching("sheet s.yaml -o set --format json", path);
  const set = () => JSON.parse(readFileSync(path("set", "solutions.json"), "utf8"));
  await round();
  const { seed } = set();
  writeFileSync(path("a.yaml"), "task: minimize\nregex: a");
  expect(await round()).toContain("problems.yaml");
  expect([set().seed, set().copies[0].solutions[0].task]).toEqual([seed, "minimize"]);
});

test("init writes files that work, also with every comment taken into use, and overwrites nothing", () => {
  const { run, path } = workspace();
  expect(run("init").status).toBe(0);
  for (const name of ["exercise.yaml", "sheet.yaml"]) {
    writeFileSync(path(name), readFileSync(path(name), "utf8").replace(/^# (?=\w+: )/gm, ""));
  }
  const [{ solutions }] = JSON.parse(run("sheet sheet.yaml -o -").stdout).copies;
  expect(solutions[1]).toMatchObject({
    points: 5,
    notation: { emptyString: "λ" },
    answer: { machine: { states: ["A", "B", "C"] } },
  });
  expect(run("init")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("is not overwritten"),
  });
});
