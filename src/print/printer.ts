import { availableParallelism } from "node:os";
import type { Page } from "puppeteer-core";
import { OutputError } from "../errors.js";
import { causeOf } from "../files/cause.js";
import { DUPLEX_BODY } from "../render/html/marks.js";
import type { Assembly, PrintedPart } from "./assemble.js";
import { type Launched, launchBrowser } from "./launch.js";
import { cutIntoParts, type Part } from "./parts.js";
import { printPart } from "./print-part.js";

export interface PrintOptions {
  /** The path or command name of Chrome, Chromium or Edge. Without it, one is searched for. */
  readonly browser?: string;
  /** Tag even a long document for screen readers. It is then printed in one piece, which is slower. */
  readonly tagged?: boolean;
}

export interface Printed {
  readonly pdf: Uint8Array;
  readonly copies: Assembly["copies"];
  /** Characters that no font on this machine could draw. */
  readonly missing: readonly string[];
}

/** More tabs at once than this cost memory and gain little. */
const MOST_TABS = Math.min(availableParallelism(), 3);
/** A tab holds on to memory from earlier parts, so it is replaced after this many. */
const PARTS_PER_TAB = 6;

interface Tab {
  readonly page: Page;
  uses: number;
}

/** One browser for any number of documents. It starts on first use, and `close` ends it. */
export class Printer {
  private launching?: Promise<Launched>;
  private idle: Promise<Tab>[] = [];

  constructor(private readonly options: PrintOptions) {}

  /** Starts the browser and a tab without waiting for them. A failure is reported by `print`. */
  warm(): void {
    if (this.idle.length) return;
    this.idle.push(this.newTab());
    this.idle[0].catch(() => {});
  }

  /** Prints parts side by side as they come, and joins them. A document of one part is tagged. */
  async print(parts: Iterable<Part> | AsyncIterable<Part>): Promise<Printed> {
    const missing = new Set<string>();
    const running = new Set<Promise<unknown>>();
    let joined: Promise<Assembly> | undefined;
    let duplex = false;
    try {
      for await (const part of parts) {
        while (running.size >= MOST_TABS) await Promise.race(running);
        const tab = this.idle.pop() ?? this.newTab();
        const printing = this.printOne(tab, part, missing);
        running.add(printing);
        printing.then(
          () => running.delete(printing),
          () => {},
        );
        duplex = part.html.includes(DUPLEX_BODY);
        // Loading this blocks, so it waits until the browser has something to do.
        joined ??= Promise.allSettled([tab])
          .then(() => import("./assemble.js"))
          .then((module) => new module.Assembly());
        joined = Promise.all([joined, printing]).then(([assembly, printed]) =>
          assembly.add(printed).then(() => assembly),
        );
        joined.catch(() => {});
      }
      const assembly = await joined;
      if (!assembly) throw new Error("there is nothing to print");
      return {
        pdf: await assembly.finish(duplex),
        copies: () => assembly.copies(),
        missing: [...missing],
      };
    } catch (error) {
      // Under --watch, the next job then gets a new browser.
      if (error instanceof OutputError) await this.close();
      throw error;
    }
  }

  async close(): Promise<void> {
    const launching = this.launching;
    this.launching = undefined;
    this.idle = [];
    await (await launching?.catch(() => undefined))?.close();
  }

  private async newTab(): Promise<Tab> {
    const first = !this.launching;
    this.launching ??= launchBrowser(this.options.browser);
    const { browser } = await this.launching;
    // The browser starts with a blank tab, which is ready sooner than a new one.
    const page = (first && (await browser.pages())[0]) || (await browser.newPage());
    await page.setJavaScriptEnabled(false);
    return { page, uses: 0 };
  }

  private async printOne(
    opening: Promise<Tab>,
    { html, only }: Part,
    missing: Set<string>,
  ): Promise<PrintedPart> {
    try {
      const tab = await opening;
      const printed = await printPart(tab.page, html, only, missing);
      if (++tab.uses < PARTS_PER_TAB) this.idle.push(Promise.resolve(tab));
      else await tab.page.close();
      return printed;
    } catch (error) {
      if (error instanceof OutputError) throw error;
      throw new OutputError(
        `the browser failed while printing: ${causeOf(error)}`,
        "Print fewer problems at once, or name another browser with --browser.",
      );
    }
  }
}

/**
 * Prints a page from `renderHtml` or `renderSheet`. The browser is closed before this settles.
 *
 * @throws OutputError if no browser can be used.
 */
export async function printPdf(html: string, options: PrintOptions = {}): Promise<Uint8Array> {
  const printer = new Printer(options);
  try {
    return (await printer.print(cutIntoParts(html, options.tagged))).pdf;
  } finally {
    await printer.close();
  }
}
