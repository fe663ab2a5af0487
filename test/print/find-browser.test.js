import { chmodSync } from "node:fs";
import { expect, test } from "vitest";
import { installedBrowsers, namedBrowser } from "../../src/print/find-browser.js";
import { workspace } from "../support/command.js";

function programs(...names) {
  const { path } = workspace(Object.fromEntries(names.map((name) => [name, ""])));
  for (const name of names) chmodSync(path(name), 0o755);
  return path;
}

test("the flag comes first, then STATESHEET_BROWSER, then CHROME_PATH", () => {
  const path = programs("a", "b", "c");
  const host = (env) => ({ platform: "linux", env: { PATH: path(), ...env } });
  const both = host({ STATESHEET_BROWSER: path("b"), CHROME_PATH: path("c") });
  expect(namedBrowser("a", both)).toBe(path("a"));
  expect(namedBrowser(undefined, both)).toBe(path("b"));
  expect(namedBrowser(undefined, host({ CHROME_PATH: path("c") }))).toBe(path("c"));
  expect(namedBrowser(undefined, host({}))).toBeUndefined();
  expect(() => namedBrowser(undefined, host({ CHROME_PATH: path("d") }))).toThrow(
    /CHROME_PATH names/,
  );
});

test.each([
  ["linux", "PATH", ["google-chrome", "chromium", "microsoft-edge"]],
  ["darwin", "HOME", ["Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge"]],
  [
    "win32",
    "LOCALAPPDATA",
    ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"],
  ],
])("installed browsers are found on %s", (platform, variable, names) => {
  const path = programs(...names);
  const found = installedBrowsers({ platform, env: { [variable]: path() } });
  expect(found.filter((file) => file.startsWith(path()))).toEqual(names.map((name) => path(name)));
});
