import type { Command } from "commander";
import { OutputError } from "../errors.js";
import { Loader } from "../files/load.js";
import { refuseToOverwrite } from "../files/write.js";
import { solve } from "../procedures/solve.js";
import { TASKS } from "../procedures/tasks.js";
import { placeOf } from "../procedures/validate.js";
import type { Paper } from "../render/html/page.js";
import type { Detail } from "../render/solutions.js";
import { chooseDestination, deliver, stemOf } from "./destination.js";
import { counted, say, sayWarnings } from "./messages.js";
import { choiceOption, detailOption, maxStatesOption, printOptions } from "./options.js";
import { overrideOptions, overridesFrom, type ProblemFlags } from "./overrides.js";
import { fallbackPath, keptAsHtml, missingFonts } from "./printing.js";

const FORMATS = ["pdf", "html", "json"] as const;

interface Flags extends ProblemFlags {
  readonly maxPages?: number;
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

    .addOption(detailOption())
    .option("--title <text>", "the heading of the document")
    .option("-o, --output <path>", "a file or folder, or - for standard output (default: output/)")
    .addOption(choiceOption("--format <format>", "the format, where -o does not tell it", FORMATS))
    .addOption(maxStatesOption())
    .addHelpText("after", helpText())
    .action(solveCommand);
  for (const option of [...overrideOptions(), ...printOptions()]) command.addOption(option);
}

async function solveCommand(inputs: readonly string[], flags: Flags): Promise<void> {
  const stem = stemOf(inputs, "solutions");
  const { path, format } = chooseDestination(flags, FORMATS, stem);
  const loader = new Loader(flags);
  const exercises = loader.exercises(inputs, overridesFrom(flags, loader));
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
  const { createComposer } = await import("../render/composer.js");
  const { writeSolutions } = await import("../render/solutions.js");
  const { PageWriter } = await import("../render/html/page.js");
  const theme = loadTheme(flags.templates, loader);
  const compose = await createComposer(theme);
  const page = (mathml: boolean): string =>
    writeSolutions(
      solutions,
      compose,
      new PageWriter(theme, { paper: flags.paper ?? "a4", mathml }),
      {
        title: flags.title ?? exercises.title,
        detail: flags.detail,
        maxPages: flags.maxPages,
        placeOf: (at, key) => placeOf(exercises.problems[at].source, key),
      },
    );
  if (format === "html") return finish(page(true));

  const { Printer } = await import("../print/printer.js");
  const printer = new Printer(flags);
  const printed = await printer
    .print(page(false), { tagged: true })
    .catch((error: unknown) => {
      if (!(error instanceof OutputError)) throw error;
      const html = page(true);
      const kept = fallbackPath(
        path === "-" ? `output/${stem}` : path.replace(/\.pdf$/i, ""),
        html,
      );
      deliver(kept, html);
      throw keptAsHtml(error, [kept]);
    })
    .finally(() => printer.close());
  sayWarnings(missingFonts(printed.missing));
  finish(printed.pdf);
}
