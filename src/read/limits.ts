import { InputError } from "../errors.js";
import { fail } from "./context.js";

export const MAX_FILE_BYTES = 2 * 1024 * 1024;
/** A problems.yaml holds a whole class set. */
export const MAX_SET_BYTES = 8 * 1024 * 1024;
/** The most that a given machine may have. */
const COUNTS = { states: 5000, symbols: 256, moves: 100_000 } as const;
export const MAX_NAME_LENGTH = 1000;
/** Values that YAML aliases may add to a file, and how deep its lists and mappings may go. */
export const MAX_ALIAS_VALUES = 100_000;
export const MAX_YAML_DEPTH = 50;
/** Lines and commas outside tables. The YAML parser takes a second for about this many. */
export const MAX_YAML_VALUES = 150_000;

export function limitFileSize(bytes: number, limit: number = MAX_FILE_BYTES): void {
  if (bytes <= limit) return;
  throw new InputError(
    `the file is larger than the limit of ${limit / 2 ** 20} MB`,
    "Check that it is the right file, or split it into several.",
  );
}

export function limitCount(count: number, what: keyof typeof COUNTS, line: number): void {
  const limit = COUNTS[what];
  if (count <= limit) return;
  fail(line, `the machine has more ${what} than the limit of ${limit}`, "Use a smaller machine.");
}

export function limitName(name: string, line: number): void {
  if (name.length <= MAX_NAME_LENGTH) return;
  fail(line, `a name is longer than the limit of ${MAX_NAME_LENGTH} characters`, "Shorten it.");
}
