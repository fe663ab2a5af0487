import { accessSync, constants, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { OutputError, quote } from "../errors.js";

const COMMANDS = [
  "google-chrome-stable",
  "google-chrome",
  "chromium",
  "chromium-browser",
  "microsoft-edge-stable",
  "microsoft-edge",
];
const MAC_APPS = ["Google Chrome", "Chromium", "Microsoft Edge"];
const WINDOWS_APPS = [
  "Google/Chrome/Application/chrome.exe",
  "Chromium/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
];

export interface Host {
  readonly env: NodeJS.ProcessEnv;
  readonly platform: NodeJS.Platform;
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(command: string, { env }: Host): string[] {
  return (env.PATH ?? "")
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, command));
}

/** The browser that the user named, if any. A name that leads nowhere is an error, not a hint. */
export function namedBrowser(option: string | undefined, host: Host = process): string | undefined {
  const { STATESHEET_BROWSER, CHROME_PATH } = host.env;
  const named = Object.entries({ "--browser": option, STATESHEET_BROWSER, CHROME_PATH });
  const [setting, name] = named.find(([, value]) => value) ?? [];
  if (!name) return undefined;
  const path = (/[\\/]/.test(name) ? [name] : onPath(name, host)).find(isProgram);
  if (path) return path;
  throw new OutputError(
    `${setting} names ${quote(name, 300)}, which is not a program`,
    "Give the full path of Chrome, Chromium or Edge; install one of them if you have none.",
  );
}

/** The installed browsers, in order of preference. */
export function installedBrowsers(host: Host = process): string[] {
  const { env, platform } = host;
  const inFolders = (folders: (string | undefined)[], paths: readonly string[]): string[] =>
    paths.flatMap((path) => folders.flatMap((folder) => (folder ? join(folder, path) : [])));
  const usual =
    platform === "darwin"
      ? inFolders(
          ["/Applications", env.HOME && join(env.HOME, "Applications")],
          MAC_APPS.map((app) => `${app}.app/Contents/MacOS/${app}`),
        )
      : inFolders([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], WINDOWS_APPS);
  const commands = COMMANDS.flatMap((command) =>
    onPath(command, host).filter(isProgram).slice(0, 1),
  );
  return [...usual.filter(isProgram), ...commands];
}
