import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Command } from "commander";
import { InputError, quote } from "../errors.js";
import { shipped } from "../files/package.js";
import { writeAtomically } from "../files/write.js";
import { say } from "./messages.js";

export function addInit(program: Command): void {
  program
    .command("init")
    .description("Write a commented exercise and sheet spec to start from.")
    .argument("[folder]", "where to write them", ".")
    .action((folder: string) => {
      const files = ["exercise", "sheet"].map((name) => {
        const schema = `# yaml-language-server: $schema=${pathToFileURL(shipped("schema", `${name}.json`))}\n`;
        return {
          path: join(folder, `${name}.yaml`),
          content: schema + readFileSync(shipped("templates", "starters", `${name}.yaml`), "utf8"),
        };
      });
      const taken = files.find(({ path }) => existsSync(path));
      if (taken)
        throw new InputError(
          `${quote(taken.path, 300)} exists, and is not overwritten`,
          "Name another folder.",
        );
      writeAtomically(files);
      const [exercise, sheet] = files.map(({ path }) => path);
      say(
        `Wrote ${exercise} and ${sheet}. Try:\n  statesheet solve ${exercise}\n  statesheet sheet ${sheet}`,
      );
    });
}
