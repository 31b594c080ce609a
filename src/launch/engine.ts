// A run is over before V8's best code pays for itself, and its compiler threads take the cores that extraction needs:
// with V8's defaults they used a third of all CPU time on vuejs/core.

/** Without inlining, that run takes 2.3 s of CPU time instead of 3.5 s. */
const LIGHTER_COMPILER = '--no-turbo-inlining --no-turbo-loop-peeling --no-turbo-escape --no-turbo-load-elimination';

/**
 * Touching fresh memory costs more than collecting often. Keeping the young generation small takes a run on zod from
 * 31,000 page faults and 136 MB to 20,000 and 106 MB. The old one mostly holds facts, which never die. And a collection
 * must not wait for a sweeper thread that has no free core, which cost 3%.
 */
const CALMER_COLLECTOR =
  '--semi-space-growth-factor=1 --no-parallel-scavenge --heap-growing-percent=300 --no-concurrent-array-buffer-sweeping';

/**
 * By V8's major version, since V8 complains on stderr about a flag that it does not know. Each waits longer before it
 * optimizes a function: that saves a tenth of a run on Node 20 and 22, and more on 24. On 20, recording types from the
 * first call saves a little too.
 */
const FLAGS = new Map([
  [11, ['--interrupt-budget=400000', '--no-lazy-feedback-allocation --baseline-batch-compilation-threshold=1024']],
  [12, ['--invocation-count-for-turbofan=25000 --invocation-count-for-osr=2000']],
  [
    13,
    [
      '--invocation-count-for-turbofan=100000 --invocation-count-for-osr=5000',
      '--invocation-count-for-maglev=10000 --invocation-count-for-maglev-osr=500',
    ],
  ],
]);

/**
 * The flags hold for every thread. Set them once the workers have started: after a change V8 refuses all kept bytecode,
 * that of Node's own modules too.
 */
export function tuneEngine(): void {
  setFlags([LIGHTER_COMPILER, CALMER_COLLECTOR, ...(FLAGS.get(Number.parseInt(process.versions.v8)) ?? [])].join(' '));
}

/** Each collection of the young generation takes longer as the heap grows. With 100,000 files, fewer of them save 7%. */
export function tuneEngineForLargeHeap(): void {
  setFlags('--semi-space-growth-factor=2');
}

/** The build turns this off in the API's bundle, where the flags would reach the host's process. */
export function mayTuneEngine(): boolean {
  const isKnown = FLAGS.has(Number.parseInt(process.versions.v8)) && !process.versions.bun && !process.versions.deno;
  return isKnown && !process.env.COPPICE_NO_TUNING;
}

function setFlags(flags: string): void {
  if (mayTuneEngine()) process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}
