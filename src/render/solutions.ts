import { type Location, locating } from "../errors.js";
import type { Solution } from "../procedures/problem.js";
import { createComposer } from "./composer.js";
import type { Block } from "./document.js";
import type { Theme } from "./theme.js";

export const DETAILS = ["full", "brief", "answer"] as const;
export type Detail = (typeof DETAILS)[number];

export interface SolutionsOptions {
  readonly title?: string;
  readonly detail?: Detail;
  /** Where a key of each problem was read, for errors. */
  readonly placeOf?: (index: number, key: string) => Location;
}

/** A document of worked solutions, in no output language yet. */
export async function composeSolutions(
  solutions: readonly Solution[],
  theme: Theme,
  { title, detail = "full", placeOf = (): Location => ({}) }: SolutionsOptions,
): Promise<Block[]> {
  const compose = await createComposer(theme);
  const numbered = solutions.length > 1;
  const data = { detail, full: detail === "full" };
  return [
    ...compose("document", { title, count: solutions.length }, data),
    ...solutions.flatMap((solution, at) =>
      locating(placeOf(at, "question"), () =>
        compose(
          "solution",
          { ...solution, number: numbered && at + 1 },
          { ...data, solution, operand: solution.given },
        ),
      ),
    ),
  ];
}
