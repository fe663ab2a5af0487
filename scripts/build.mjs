// Builds dist/: the command, the library with its types, and the tutor's script and styles.
import { execFileSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

// KaTeX's table of character widths is an ES module in a CommonJS package, so Node cannot import
// it. It is built in; everything else is loaded from node_modules.
const externalPackages = {
  name: "external-packages",
  setup(plugin) {
    plugin.onResolve({ filter: /^[^.]/ }, ({ path }) => {
      const known = Object.keys(dependencies).some((name) => `${path}/`.startsWith(`${name}/`));
      return known && !path.startsWith("katex/src/") ? { path, external: true } : undefined;
    });
  },
};

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: { cli: "./src/cli/main.ts", index: "./src/index.ts" },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  plugins: [externalPackages],
});

await build({
  entryPoints: { tutor: "./src/tutor/main.tsx" },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "iife",
  target: ["chrome110", "firefox115", "safari16"],
  external: ["node:*"],
  logOverride: { "empty-import-meta": "silent" },
});

if (!process.argv.includes("--no-types")) {
  const typescript = dirname(createRequire(import.meta.url).resolve("typescript/package.json"));
  execFileSync(process.execPath, [join(typescript, "bin", "tsc")], { stdio: "inherit" });
}
