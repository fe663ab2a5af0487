import { existsSync, readFileSync } from "node:fs";
import type { Command } from "commander";
import { OutputError } from "../errors.js";
import { Loader } from "../files/load.js";
import { refuseToOverwrite } from "../files/write.js";
import type { TaskName } from "../procedures/problem.js";
import { solve } from "../procedures/solve.js";
import { TASKS } from "../procedures/tasks.js";
import { placeOf } from "../procedures/validate.js";
import { readMethodName } from "../read/problem.js";
import type { Paper } from "../render/html/page.js";
import type { Detail } from "../render/solutions.js";
import { chooseDestination, deliver, stemOf } from "./destination.js";
import { counted, say, sayWarnings } from "./messages.js";
import { choiceOption, maxStatesOption, printOptions, taskOption } from "./options.js";

const FORMATS = ["pdf", "html", "json"] as const;

interface Flags {
  readonly task?: TaskName;
  readonly method?: string;
  readonly detail?: Detail;
  readonly title?: string;
  readonly output?: string;
  readonly format?: (typeof FORMATS)[number];
  readonly paper?: Paper;
  readonly templates?: string;
  readonly browser?: string;
  readonly maxStates?: number;
}

function helpText(): string {
  const tasks = Object.entries(TASKS).map(([name, { methods }]) => {
    const names = Object.keys(methods);
    return `  ${name.padEnd(16)}${names.length > 1 ? names.join(", ") : ""}`.trimEnd();
  });
  return `
Tasks, and their methods with the default first:
${tasks.join("\n")}

An exercise file:
  task: nfa-to-dfa
  machine: |
    state  0        1
    ->q0   {q0,q1}  q1
    *q1    -        {q0,q1}

Examples:
  statesheet solve homework.yaml
  statesheet solve week3/ --detail answer --title "Week 3: key" -o key.pdf
  statesheet solve dfa.yaml --task minimize --method table-filling -o dfa.html
  statesheet solve dfa.yaml --format json -o -`;
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("Write worked solutions. Several inputs make one document.")
    .argument("<inputs...>", "exercise files or folders; - is standard input")
    .addOption(taskOption("the task, in place of each file's own"))
    .option("--method <method>", "the method, in place of each file's own", readMethodName)
    .addOption(choiceOption("--detail <level>", "how much to show", ["full", "brief", "answer"]))
    .option("--title <text>", "the heading of the document")
    .option("-o, --output <path>", "a file or folder, or - for standard output (default: output/)")
    .addOption(choiceOption("--format <format>", "the format, where -o does not tell it", FORMATS))
    .addOption(maxStatesOption())
    .addHelpText("after", helpText())
    .action(solveCommand);
  for (const option of printOptions()) command.addOption(option);
}

async function solveCommand(inputs: readonly string[], flags: Flags): Promise<void> {
  const stem = stemOf(inputs, "solutions");
  const { path, format } = chooseDestination(flags, FORMATS, stem);
  const loader = new Loader();
  const exercises = loader.exercises(inputs, flags);
  sayWarnings(exercises.warnings);
  refuseToOverwrite(path, loader.opened);
  const solutions = exercises.problems.map((problem) => solve(problem, flags));
  const finish = (content: string | Uint8Array): void => {
    refuseToOverwrite(path, loader.opened);
    deliver(path, content);
    if (path !== "-") say(`Wrote ${path} (${counted(solutions.length, "problem")}).`);
  };
  if (format === "json") return finish(`${JSON.stringify({ format: 1, solutions })}\n`);

  const { loadTheme } = await import("../files/theme.js");
  const { composeSolutions } = await import("../render/solutions.js");
  const { writePage } = await import("../render/html/page.js");
  const theme = loadTheme(flags.templates, loader);
  const blocks = await composeSolutions(solutions, theme, {
    title: flags.title ?? exercises.title,
    detail: flags.detail,
    placeOf: (at, key) => placeOf(exercises.problems[at].source, key),
  });
  const page = (mathml: boolean): string =>
    writePage(blocks, theme, { paper: flags.paper ?? "a4", mathml });
  if (format === "html") return finish(page(true));

  const { printPdf } = await import("../print/pdf.js");
  const pdf = await printPdf(page(false), flags).catch((error: unknown) => {
    if (!(error instanceof OutputError)) throw error;
    const base = path === "-" ? `output/${stem}` : path.replace(/\.pdf$/i, "");
    throw keepHtml(error, base, page(true));
  });
  finish(pdf);
}

/** Saves the page that could not be printed. The user did not name it, so it replaces no other file. */
function keepHtml(error: OutputError, base: string, html: string): OutputError {
  let path = `${base}.html`;
  const taken = (): boolean => existsSync(path) && readFileSync(path, "utf8") !== html;
  for (let copy = 2; taken(); copy++) path = `${base}-${copy}.html`;
  deliver(path, html);
  const kept = `The document is saved as ${path}; any browser can open and print it.`;
  return new OutputError(error.reason, `${error.remedy}\n${kept}`);
}
