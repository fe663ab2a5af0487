import { defineConfig } from "vitest/config";

// `npm test` runs the project "unit". The project "shared" needs ../shared, and is a step of .ci/run.
const common = {
  testTimeout: 120_000,
  hookTimeout: 120_000,
  setupFiles: ["test/support/seed.js"],
  globalSetup: ["test/support/build.js"],
  isolate: false,
  server: { deps: { inline: [/katex[\\/]src/] } },
};

export default defineConfig({
  test: {
    projects: [
      {
        test: { ...common, name: "unit", include: ["test/**/*.test.js"], exclude: ["test/shared"] },
      },
      { test: { ...common, name: "shared", include: ["test/shared/*.test.js"] } },
    ],
  },
});
