/** Brief and repeatable by default. FUZZ_RUNS and FUZZ_SEED make a long run. */
export const fuzzOptions = {
  numRuns: Number(process.env.FUZZ_RUNS ?? 200),
  seed: Number(process.env.FUZZ_SEED ?? 1)
}
