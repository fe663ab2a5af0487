import { loadTheme } from "./files/theme.js";
import type { Solution } from "./procedures/problem.js";
import { type Paper, writePage } from "./render/html/page.js";
import { composeSolutions, type Detail } from "./render/solutions.js";

export type { Machine, Transition } from "./automata/machine.js";
export { type Notice, StatesheetError } from "./errors.js";
export { loadExercises } from "./files/load.js";
export { type PrintOptions, printPdf } from "./print/pdf.js";
export type { Answer, Problem, Solution, TaskName } from "./procedures/problem.js";
export { type SolveOptions, solve } from "./procedures/solve.js";
export type { Step } from "./procedures/steps.js";
export { type Exercises, type ReadOptions, readExercises } from "./read/exercises.js";

export interface RenderOptions {
  /** The heading of the document. Without one, it begins with the first problem. */
  readonly title?: string;
  /** Default `full`. */
  readonly detail?: Detail;
  /** Default `a4`. */
  readonly paper?: Paper;
  /** A folder whose files replace the built-in templates or stylesheet of the same name. */
  readonly templates?: string;
}

/** Worked solutions as one HTML page that needs no script, no other file and no network. */
export async function renderHtml(
  solutions: readonly Solution[],
  { title, detail, paper = "a4", templates }: RenderOptions = {},
): Promise<string> {
  const theme = loadTheme(templates);
  const blocks = await composeSolutions(solutions, theme, { title, detail });
  return writePage(blocks, theme, { paper, mathml: true });
}
