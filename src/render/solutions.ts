import { type Location, locating } from "../errors.js";
import type { Solution } from "../procedures/problem.js";
import type { Compose } from "./composer.js";
import type { Block, Writer } from "./document.js";

export const DETAILS = ["full", "brief", "answer"] as const;
export type Detail = (typeof DETAILS)[number];

export interface SolutionsOptions {
  readonly title?: string;
  readonly detail?: Detail;
  /** Where a key of each problem was read, for errors. */
  readonly placeOf?: (index: number, key: string) => Location;
}

/** Runs a template on one solution. `extra` adds to its context, and `data` to what `@` reads. */
export function composeProblem(
  compose: Compose,
  template: string,
  solution: Solution,
  extra: object,
  { detail = "full", ...data }: { detail?: Detail } & Record<string, unknown>,
): Block[] {
  const all = { ...data, detail, full: detail === "full", solution, operand: solution.given };
  return compose(template, { ...solution, ...extra }, all);
}

/** A document of worked solutions. */
export function writeSolutions(
  solutions: readonly Solution[],
  compose: Compose,
  writer: Writer,
  { title, detail, placeOf = (): Location => ({}) }: SolutionsOptions,
): string {
  writer.add({ blocks: compose("document", { title, count: solutions.length }, { detail }) });
  solutions.forEach((solution, at) => {
    const number = solutions.length > 1 && at + 1;
    const blocks = locating(placeOf(at, "question"), () =>
      composeProblem(compose, "solution", solution, { number }, { detail }),
    );
    writer.add({ blocks });
  });
  return writer.finish();
}
