import { mayTuneEngine, tuneEngineForLargeHeap } from '../../launch/engine.ts';
import type { FileSource } from '../../project/project.ts';
import type { FactsRequest, FileFacts } from '../facts.ts';
import { decodeFacts, encodeFacts } from './codec.ts';
import type { CacheOptions } from './cache-file.ts';
import { FactsCache } from './facts-cache.ts';
import { type Batch, takeJob } from './job-queue.ts';
import { FactsReader } from './read-facts.ts';
import { RecordWriter } from './record.ts';
import type { Stamp } from './stamp.ts';
import type { WorkerPool } from './worker-pool.ts';

const JOBS_BETWEEN_POLLS = 32;
const MANY_FILES = 30_000;

export interface StoreOptions {
  readonly root: string;
  readonly source: FileSource;
  readonly requestFor: (path: string) => FactsRequest;
  readonly cache: CacheOptions | undefined;
  /** Facts that the caller holds already, such as those of a file that did not change. */
  readonly reuse: ((path: string) => FileFacts | undefined) | undefined;
  readonly onProgress: ((done: number, total: number) => void) | undefined;
}

/** The facts of one run, by path: reused, cached, or extracted on this thread or another. */
export class FactsStore {
  private readonly known = new Map<string, FileFacts>();
  private readonly options: StoreOptions;
  private readonly stamps = new Map<string, Stamp>();
  /** The files that were announced to the workers. A job is a position here. */
  private readonly jobs: string[] = [];
  private readonly nextJob = new Int32Array(new SharedArrayBuffer(4));
  private undone = 0;
  private openedCache: FactsCache | undefined;
  private reader: FactsReader | undefined;
  private writer: RecordWriter | undefined;

  constructor(options: StoreOptions) {
    this.options = options;
  }

  /** The versions of the files whose facts were used. Undefined when that of one is not known. */
  get usedStamps(): Map<string, Stamp> | undefined {
    return this.stamps.size === this.known.size ? this.stamps : undefined;
  }

  get(path: string): FileFacts {
    return this.known.get(path) ?? this.recall(path) ?? this.extract(path);
  }

  /** Sets workers going on some files, while the caller is still looking for the others. */
  begin(paths: readonly string[], pool: WorkerPool, isLast = false): void {
    const { root, source, requestFor, cache } = this.options;
    const unknown = paths.filter((path) => !this.recall(path) && source.isOnDisk(path));
    for (const path of unknown) this.jobs.push(path);
    this.undone += unknown.length;
    const requests = unknown.map(requestFor);
    const jobs = {
      root,
      paths: unknown,
      requests,
      wantsStamps: cache !== undefined,
      isLast,
      mayTuneEngine: mayTuneEngine(),
      next: this.nextJob,
    };
    pool.announce(jobs, this.jobs.length, (batch) => this.receive(batch));
  }

  /** Sets workers going on the remaining files. The caller does other work, and then calls the result to join in. */
  prefetch(wanted: readonly string[], pool: WorkerPool): () => Promise<void> {
    const { jobs, nextJob } = this;
    const begun = new Set(jobs);
    this.begin(begun.size > 0 ? wanted.filter((path) => !begun.has(path)) : wanted, pool, true);
    // Reserving the parser's memory makes V8 collect the whole heap twice: 35 ms after the plugins, and less before.
    if (jobs.length > 0) this.openReader();
    return async () => {
      if (wanted.length > MANY_FILES) tuneEngineForLargeHeap();
      for (let job = takeJob(nextJob, jobs.length), taken = 0; job !== undefined; job = takeJob(nextJob, jobs.length)) {
        if (!this.known.has(jobs[job])) this.extract(jobs[job]);
        this.options.onProgress?.(job, jobs.length);
        this.undone--;
        if (taken++ % JOBS_BETWEEN_POLLS === 0) await pool.poll();
      }
      await pool.drain(() => this.undone === 0);
      for (const path of wanted) this.get(path);
    };
  }

  /** The entries of files that no longer exist are dropped. */
  save(exists: (path: string) => boolean): void {
    this.cache?.save(exists);
  }

  /** A run that recalls its whole outcome never opens it. */
  private get cache(): FactsCache | undefined {
    const { root, source, cache } = this.options;
    return cache && (this.openedCache ??= new FactsCache(root, source, cache));
  }

  private recall(path: string): FileFacts | undefined {
    const request = this.options.requestFor(path);
    let facts = this.options.reuse?.(path);
    const entry = facts ? undefined : this.cache?.find(path, request);
    if (entry) {
      facts = decodeFacts(entry.record, request);
      this.stamps.set(path, { stat: entry.stat, hash: entry.hash });
    }
    if (facts) this.known.set(path, facts);
    return facts;
  }

  private openReader(): FactsReader {
    const { root, source, cache } = this.options;
    return (this.reader ??= new FactsReader(root, source, cache !== undefined));
  }

  private extract(path: string): FileFacts {
    const request = this.options.requestFor(path);
    const { facts, stamp } = this.openReader().read(path, request);
    if (stamp) this.keep(path, stamp, encodeFacts((this.writer ??= new RecordWriter()), facts));
    this.known.set(path, facts);
    return facts;
  }

  private receive({ jobs, records }: Batch): void {
    let start = 0;
    for (const { job, words, stamp } of jobs) {
      const path = this.jobs[job];
      const record = records.subarray(start, (start += words));
      if (this.known.has(path)) continue;
      if (stamp) this.keep(path, stamp, record);
      this.known.set(path, decodeFacts(record, this.options.requestFor(path)));
    }
    this.undone -= jobs.length;
  }

  private keep(path: string, stamp: Stamp, record: Int32Array): void {
    this.stamps.set(path, stamp);
    this.cache?.add(path, this.options.requestFor(path), stamp, record);
  }
}
