import type { FactsRequest } from '../facts.ts';
import type { Stamp } from './stamp.ts';

/** Files to extract. They follow those that were announced before, and a job is a position among them all. */
export interface Jobs {
  readonly root: string;
  readonly paths: readonly string[];
  readonly requests: readonly FactsRequest[];
  readonly wantsStamps: boolean;
  readonly isLast: boolean;
  /** The flags hold for every thread, so the main one has its say. */
  readonly mayTuneEngine: boolean;
  /** One word of shared memory. Every thread takes its next job from it, so none waits for another. */
  readonly next: Int32Array;
}

/** Finished jobs, with their records end to end in one transferred buffer. */
export interface Batch {
  readonly jobs: readonly { readonly job: number; readonly words: number; readonly stamp: Stamp | undefined }[];
  readonly records: Int32Array;
}

/** Undefined when the first `count` jobs, which are all that this thread has heard of, are taken. */
export function takeJob(next: Int32Array, count: number): number | undefined {
  for (let job = Atomics.load(next, 0); job < count; job = Atomics.load(next, 0)) {
    if (Atomics.compareExchange(next, 0, job, job + 1) === job) return job;
  }
  return undefined;
}
