import fc from "fast-check";

// The same cases on every run. SEED and RUNS try others, and more.
fc.configureGlobal({
  seed: Number(process.env.SEED ?? 2026),
  numRuns: Number(process.env.RUNS ?? 150),
});
