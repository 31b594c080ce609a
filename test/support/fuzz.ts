/** The `FUZZ_SCALE` of `npm run test:fuzz`. */
const USUAL_SCALE = 10;

/** Every fuzzer takes its parameters from here. `npm run test:fuzz` sets a fresh seed, and makes the long runs. */
export function fuzzing(seed: number, runs: number, longRuns = runs * USUAL_SCALE): { seed: number; numRuns: number } {
  const { FUZZ_SEED, FUZZ_SCALE } = process.env;
  const numRuns = FUZZ_SCALE === undefined ? runs : Math.ceil((longRuns * Number(FUZZ_SCALE)) / USUAL_SCALE);
  return { seed: Number(FUZZ_SEED ?? seed), numRuns };
}
