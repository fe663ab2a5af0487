import { existsSync, readFileSync } from "node:fs";
import { InputError, type Notice, OutputError } from "../errors.js";

/** A name for the HTML that stands in for a PDF. The user did not choose it, so it replaces no file. */
export function fallbackPath(base: string, html: string): string {
  let path = `${base}.html`;
  const taken = (): boolean => existsSync(path) && readFileSync(path, "utf8") !== html;
  for (let copy = 2; taken(); copy++) path = `${base}-${copy}.html`;
  return path;
}

export function keptAsHtml(error: OutputError, paths: readonly string[]): OutputError {
  const kept = `The work is saved as ${paths.join(", ")}; any browser can open and print that.`;
  return new OutputError(error.reason, `${error.remedy}\n${kept}`);
}

export function missingFonts(chars: readonly string[]): Notice[] {
  if (!chars.length) return [];
  return [
    {
      reason: `no font on this machine has ${chars.slice(0, 8).join(" ")}, so the PDF shows boxes there`,
      remedy:
        "Install a font for that script (on Debian or Ubuntu: apt install fonts-noto), and print again.",
    },
  ];
}

export function foreignToLatex(chars: readonly string[]): Notice[] {
  const reason = `pdflatex has no font for ${chars.slice(0, 8).join(" ")}, and prints their codes`;
  return chars.length
    ? [{ reason, remedy: "Use lualatex or xelatex with a font that has them, or print a PDF." }]
    : [];
}

export function checkFragment(fragment: boolean | undefined, format: string): void {
  if (fragment && format !== "tex")
    throw new InputError("--fragment is for LaTeX", "Add --format tex.");
}
