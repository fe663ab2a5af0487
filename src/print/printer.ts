import { availableParallelism } from "node:os";
import type { Page } from "puppeteer-core";
import { upTo } from "../automata/collections.js";
import { OutputError, StatesheetError } from "../errors.js";
import { causeOf } from "../files/cause.js";
import { CUT } from "../render/html/page.js";
import type { Assembly, PrintedPart } from "./assemble.js";
import { type Launched, launchBrowser } from "./launch.js";
import { cutIntoParts } from "./parts.js";

export interface PrintOptions {
  /** The path or command name of Chrome, Chromium or Edge. Without it, one is searched for. */
  readonly browser?: string;
}

export interface Job {
  /** Keep the structure that screen readers use. The document is then printed in one piece. */
  readonly tagged?: boolean;
  readonly progress?: (done: number, total: number) => void;
}

export interface Printed {
  readonly pdf: Uint8Array;
  readonly copies: Assembly["copies"];
  /** Characters that no font on this machine could draw. */
  readonly missing: readonly string[];
}

/** More pages at once than this cost memory and gain little. */
const MOST_PAGES = 3;

/** One browser for any number of documents. It starts on first use, and `close` ends it. */
export class Printer {
  private launching?: Promise<Launched>;

  constructor(private readonly options: PrintOptions) {}

  async warm(): Promise<void> {}

  async print(html: string, { tagged = false, progress }: Job = {}): Promise<Printed> {
    this.launching ??= launchBrowser(this.options.browser);
    const { browser } = await this.launching;
    const { Assembly } = await import("./assemble.js");
    const parts = cutIntoParts(html, tagged);
    const assembly = new Assembly();
    const missing = new Set<string>();
    let next = 0;
    let joined: Promise<void> = Promise.resolve();

    const work = async (): Promise<void> => {
      const page = await browser.newPage();
      try {
        await page.setJavaScriptEnabled(false);
        await page.emulateMediaType("print");
        for (let at = next++; at < parts.length; at = next++) {
          const printing = printPart(page, parts[at], tagged, missing);
          const done = at + 1;
          joined = Promise.all([printing, joined])
            .then(([part]) => assembly.add(part))
            .then(() => progress?.(done, parts.length));
          joined.catch(() => {});
          await printing;
        }
      } finally {
        await page.close().catch(() => {});
      }
    };
    try {
      await Promise.all(upTo(Math.min(parts.length, availableParallelism(), MOST_PAGES)).map(work));
      await joined;
      const pdf = await assembly.finish(html.includes("<body data-duplex>"));
      return { pdf, copies: () => assembly.copies(), missing: [...missing] };
    } catch (error) {
      if (error instanceof StatesheetError) throw error;
      throw new OutputError(
        `the browser failed while printing: ${causeOf(error)}`,
        "Print fewer problems at once, or name another browser with --browser.",
      );
    }
  }

  async close(): Promise<void> {
    const launched = await this.launching?.catch(() => undefined);
    this.launching = undefined;
    await launched?.close();
  }
}

/** The page is handed over directly, because a snap Chromium cannot read temporary files. */
async function printPart(
  page: Page,
  html: string,
  tagged: boolean,
  missing: Set<string>,
): Promise<PrintedPart> {
  await page.setContent(html, { timeout: 0 });
  const marks = await page.$$eval("[data-bookmark], [data-leaf]", (elements) =>
    elements.map((one) => ({
      id: one.id,
      bookmark: one.getAttribute("data-bookmark"),
      leaf: one.getAttribute("data-leaf"),
    })),
  );
  const foreign = new Set(
    html.match(/[\u0530-\u1dff\u2e80-\ud7ff\uf900-\ufdff\ufe70-\uffef\u{10000}-\u{10ffff}]/gu),
  );
  for (const char of foreign.size ? await page.evaluate(undrawable, [...foreign]) : [])
    missing.add(char);
  const pdf = await page.pdf({
    preferCSSPageSize: true,
    printBackground: true,
    tagged,
    timeout: 0,
  });
  return { pdf, marks };
}

/** Runs in the page: the letters that come out as the same box as a character that no font has. */
function undrawable(chars: string[]): string[] {
  const canvas = new OffscreenCanvas(24, 24).getContext("2d", { willReadFrequently: true });
  if (!canvas) return [];
  canvas.font = "16px serif";
  const [box, ...drawn] = ["\u{10fffd}", ...chars].map((char) => {
    canvas.clearRect(0, 0, 24, 24);
    canvas.fillText(char, 2, 18);
    return canvas.getImageData(0, 0, 24, 24).data.join();
  });
  return chars.filter((char, at) => drawn[at] === box && /[\p{L}\p{So}]/u.test(char));
}

/**
 * Prints a page from `renderHtml` or `renderSheet`. The browser is closed before this settles.
 *
 * @throws OutputError if no browser can be used.
 */
export async function printPdf(html: string, options: PrintOptions = {}): Promise<Uint8Array> {
  const printer = new Printer(options);
  try {
    const isClassSet = html.includes(" data-leaf=") || html.includes(CUT);
    return (await printer.print(html, { tagged: !isClassSet })).pdf;
  } finally {
    await printer.close();
  }
}
