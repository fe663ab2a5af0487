import type { Browser } from "puppeteer-core";
import { OutputError } from "../errors.js";
import { causeOf } from "../files/cause.js";
import { bundledBrowsers, type Executable } from "./bundled.js";
import { installedBrowsers, namedBrowser } from "./find-browser.js";

const FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-sync",
  "--disable-quic",
  "--no-pings",
  "--host-resolver-rules=MAP * ~NOTFOUND",
  "--disable-gpu",
  // Hinted glyphs have other widths than the ones that the layout was planned with.
  "--font-render-hinting=none",
];

const INSTALL =
  "Install Chrome, Chromium or Edge (on Debian or Ubuntu: apt install chromium), or name one with " +
  "--browser or STATESHEET_BROWSER.";

export interface Launched {
  readonly browser: Browser;
  readonly close: () => Promise<void>;
}

/** Starts the named browser, or else the first installed or bundled one that runs. */
export async function launchBrowser(
  option: string | undefined,
  flags: readonly string[] = [],
): Promise<Launched> {
  const named = namedBrowser(option);
  const failures = new Map<string, string>();
  const firstThatStarts = async (executables: Executable[]): Promise<Launched | undefined> => {
    for (const executable of executables) {
      try {
        return await launch(executable, [...FLAGS, ...flags]);
      } catch (error) {
        failures.set(executable.path, whyNot(error));
      }
    }
    await executables[0]?.cleanUp?.();
    return undefined;
  };
  const bundled = (): Promise<Executable[]> =>
    bundledBrowsers().catch((error) => {
      failures.set("the bundled browser", causeOf(error));
      return [];
    });

  const paths = named ? [named] : installedBrowsers();
  const own = paths.map((path) => ({ path, shell: /headless.shell/.test(path) }));
  const launched =
    (await firstThatStarts(own)) ?? (!named && (await firstThatStarts(await bundled())));
  if (launched) return launched;
  const details = [...failures].map(([path, why]) => `${path} did not start: ${why}`);
  throw new OutputError(
    "no usable browser was found to print with",
    [...details, INSTALL].join("\n"),
  );
}

async function launch(
  { path, shell, env, cleanUp }: Executable,
  flags: string[],
): Promise<Launched> {
  const { default: puppeteer } = await import("puppeteer-core");
  const browser = await puppeteer.launch({
    executablePath: path,
    headless: shell ? "shell" : true,
    // Chromium refuses to run its sandbox as root. Everyone else keeps it.
    args: process.getuid?.() === 0 ? [...flags, "--no-sandbox"] : flags,
    env: { ...process.env, ...env },
    // A pipe opens no port, and the browser ends when its other end does.
    pipe: true,
    protocolTimeout: 0,
    // Signals belong to the program that uses the library.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
  const close = async (): Promise<void> => {
    await browser.close().catch(() => browser.process()?.kill("SIGKILL"));
    await cleanUp?.();
  };
  return { browser, close };
}

function whyNot(error: unknown): string {
  const { message } = error as Error;
  const telling = message.split("\n").find((line) => /shared librar|sandbox/i.test(line));
  return (telling ?? (/Target closed/.test(message) ? "it ended at once" : causeOf(error))).slice(
    0,
    300,
  );
}
