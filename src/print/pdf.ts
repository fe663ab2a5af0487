import type { Browser } from "puppeteer-core";
import { OutputError, StatesheetError } from "../errors.js";
import { causeOf } from "../files/cause.js";
import { addBookmarks } from "./bookmarks.js";
import { launchBrowser } from "./launch.js";

export interface PrintOptions {
  /** The path or command name of Chrome, Chromium or Edge. Without it, one is searched for. */
  readonly browser?: string;
}

/** The first Chromium that prints the page number which the stylesheet puts in the margin. */
const MARGIN_BOXES = 131;
const PLAIN_FOOTER =
  '<div style="width:100%;text-align:center;font:9pt serif"><span class="pageNumber"></span></div>';

/**
 * Prints a page from `renderHtml`. The browser is closed before this returns or throws.
 *
 * @throws OutputError if no browser can be used.
 */
export async function printPdf(html: string, options: PrintOptions = {}): Promise<Uint8Array> {
  const { browser, close } = await launchBrowser(options.browser);
  try {
    return await printPage(browser, html);
  } catch (error) {
    if (error instanceof StatesheetError) throw error;
    throw new OutputError(
      `the browser failed while printing: ${causeOf(error)}`,
      "Print fewer problems at once, or name another browser with --browser.",
    );
  } finally {
    await close();
  }
}

/** The page is handed over directly, because a snap Chromium cannot read temporary files. */
async function printPage(browser: Browser, html: string): Promise<Uint8Array> {
  const page = await browser.newPage();
  await page.setJavaScriptEnabled(false);
  await page.emulateMediaType("print");
  await page.setContent(html, { timeout: 0 });
  const bookmarks = await page.$$eval("[data-bookmark]", (headings) =>
    headings.map((heading) => ({
      id: heading.id,
      title: heading.getAttribute("data-bookmark") ?? "",
    })),
  );
  const old = Number(/\/(\d+)/.exec(await browser.version())?.[1]) < MARGIN_BOXES;
  const pdf = await page.pdf({
    preferCSSPageSize: true,
    printBackground: true,
    tagged: true,
    timeout: 0,
    ...(old && {
      displayHeaderFooter: true,
      headerTemplate: "<span></span>",
      footerTemplate: PLAIN_FOOTER,
    }),
  });
  return addBookmarks(pdf, bookmarks);
}
