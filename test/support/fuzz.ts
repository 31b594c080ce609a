/** Every fuzzer takes its parameters from here. `npm run test:fuzz` sets a fresh seed and more runs. */
export function fuzzing(seed: number, numRuns: number): { seed: number; numRuns: number } {
  const { FUZZ_SEED, FUZZ_SCALE } = process.env;
  return { seed: Number(FUZZ_SEED ?? seed), numRuns: Math.ceil(numRuns * Number(FUZZ_SCALE ?? 1)) };
}
