import { formatNotice, type Notice } from "../errors.js";

/** A line for the user, on standard error. Control characters in users' text are not passed on. */
export function say(message: string): void {
  process.stderr.write(`${message.replace(/[^\P{Cc}\n\t]/gu, "?")}\n`);
}

export function sayWarnings(warnings: readonly Notice[]): void {
  const lines = warnings.map((notice) =>
    formatNotice({ ...notice, reason: `warning: ${notice.reason}` }),
  );
  for (const line of new Set(lines)) say(line);
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
