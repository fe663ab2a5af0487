import { randomBytes } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError, OutputError, quote } from "../errors.js";
import { causeOf } from "./cause.js";

export interface OutputFile {
  readonly path: string;
  readonly content: string | Uint8Array;
}

/** Refuses an output that is one of the inputs, under any name or link. */
export function refuseToOverwrite(path: string, inputs: readonly string[]): void {
  if (!existsSync(path)) return;
  const identity = (file: string): string => {
    const { dev, ino } = statSync(file, { bigint: true });
    return `${dev}:${ino}`;
  };
  const target = identity(path);
  if (!inputs.some((input) => existsSync(input) && identity(input) === target)) return;
  throw new InputError(
    `the output ${quote(path, 300)} is also an input, and is not overwritten`,
    "Choose another name with -o.",
  );
}

/**
 * Writes every file beside its place, and only then moves them in. A failure while writing leaves
 * all earlier files as they were. It is synchronous, so no signal handler can run part-way.
 */
export function writeAtomically(files: readonly OutputFile[]): void {
  const staged: { from: string; to: string }[] = [];
  let current = "";
  try {
    for (const { path, content } of files) {
      current = path;
      mkdirSync(dirname(path), { recursive: true });
      // A device or pipe is written in place, and a folder fails here with the right cause.
      if (statSync(path, { throwIfNoEntry: false })?.isFile() === false)
        writeFileSync(path, content);
      else {
        const to = existsSync(path) ? realpathSync(path) : path;
        const from = join(dirname(to), `.statesheet-${randomBytes(6).toString("hex")}.tmp`);
        staged.push({ from, to });
        writeFileSync(from, content, { flag: "wx" });
      }
    }
    for (const { from, to } of staged) {
      current = to;
      renameSync(from, to);
    }
  } catch (error) {
    for (const { from } of staged) rmSync(from, { force: true });
    throw new OutputError(
      `cannot write ${quote(current, 300)}: ${causeOf(error)}`,
      "Choose another place with -o.",
    );
  }
}
