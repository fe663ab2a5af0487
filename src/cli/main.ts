import { constants } from "node:os";
import { run } from "./program.js";

// Exiting runs the hook that ends the browser; the default action of a signal would not.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}
// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? 0 : 3),
);

// A command that ends well may have set a status of its own.
const status = await run(process.argv.slice(2));
if (status) process.exitCode = status;
