import { execFileSync } from "node:child_process";

/** The tests of the command line run dist/, so it is built from the present source first. */
export default function build() {
  execFileSync(process.execPath, ["scripts/build.mjs"], { stdio: "inherit" });
}
