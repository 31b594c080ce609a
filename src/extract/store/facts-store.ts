import type { Project } from '../../project/project.ts';
import type { FactsRequest, FileFacts } from '../facts.ts';
import { decodeFacts, encodeFacts } from './codec.ts';
import type { CacheOptions } from './cache-file.ts';
import { FactsCache } from './facts-cache.ts';
import { type Batch, type JobQueue, takeJob } from './job-queue.ts';
import { FactsReader } from './read-facts.ts';
import { RecordWriter } from './record.ts';
import type { Stamp } from './stamp.ts';
import type { WorkerPool } from './worker-pool.ts';

const JOBS_BETWEEN_POLLS = 32;

export interface StoreOptions {
  readonly requestFor: (path: string) => FactsRequest;
  readonly cache: CacheOptions | undefined;
  /** Facts that the caller holds already, such as those of a file that did not change. */
  readonly reuse: ((path: string) => FileFacts | undefined) | undefined;
  readonly onProgress: ((done: number, total: number) => void) | undefined;
}

/** The facts of one run, by path: reused, cached, or extracted on this thread or another. */
export class FactsStore {
  private readonly known = new Map<string, FileFacts>();
  private readonly project: Project;
  private readonly options: StoreOptions;
  private readonly stamps = new Map<string, Stamp>();
  private openedCache: FactsCache | undefined;
  private reader: FactsReader | undefined;
  private writer: RecordWriter | undefined;

  constructor(project: Project, options: StoreOptions) {
    this.project = project;
    this.options = options;
  }

  /** The versions of the files whose facts were used. Undefined when that of one is not known. */
  get usedStamps(): Map<string, Stamp> | undefined {
    return this.stamps.size === this.known.size ? this.stamps : undefined;
  }

  get(path: string): FileFacts {
    return this.known.get(path) ?? this.recall(path) ?? this.extract(path);
  }

  /** Sets workers going on the files. The caller does other work, and then calls the result to join in. */
  prefetch(wanted: readonly string[], pool: WorkerPool): () => Promise<void> {
    const { root, source } = this.project;
    const paths = wanted.filter((path) => !this.recall(path) && source.isOnDisk(path));
    const queue: JobQueue = {
      root,
      paths,
      requests: paths.map(this.options.requestFor),
      wantsStamps: this.cache !== undefined,
      next: new Int32Array(new SharedArrayBuffer(4)),
    };
    let undone = paths.length;
    pool.begin(queue, (batch) => {
      undone -= batch.jobs.length;
      this.receive(queue, batch);
    });
    // Reserving the parser's memory makes V8 collect the whole heap twice: 35 ms after the plugins, and less before.
    if (paths.length > 0) this.openReader();
    return async () => {
      for (let job = takeJob(queue), taken = 0; job !== undefined; job = takeJob(queue)) {
        if (!this.known.has(paths[job])) this.extract(paths[job]);
        this.options.onProgress?.(job, paths.length);
        undone--;
        if (taken++ % JOBS_BETWEEN_POLLS === 0) await pool.poll();
      }
      await pool.drain(() => undone === 0);
      for (const path of wanted) this.get(path);
      this.cache?.save((path) => this.project.files.has(path));
    };
  }

  /** A run that recalls its whole outcome never opens it. */
  private get cache(): FactsCache | undefined {
    const { project, options } = this;
    return options.cache && (this.openedCache ??= new FactsCache(project.root, project.source, options.cache));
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
    return (this.reader ??= new FactsReader(this.project.root, this.project.source, this.cache !== undefined));
  }

  private extract(path: string): FileFacts {
    const request = this.options.requestFor(path);
    const { facts, stamp } = this.openReader().read(path, request);
    if (stamp) this.keep(path, stamp, encodeFacts((this.writer ??= new RecordWriter()), facts));
    this.known.set(path, facts);
    return facts;
  }

  private receive({ paths, requests }: JobQueue, { jobs, records }: Batch): void {
    let start = 0;
    for (const { job, words, stamp } of jobs) {
      const record = records.subarray(start, (start += words));
      if (this.known.has(paths[job])) continue;
      if (stamp) this.keep(paths[job], stamp, record);
      this.known.set(paths[job], decodeFacts(record, requests[job]));
    }
  }

  private keep(path: string, stamp: Stamp, record: Int32Array): void {
    this.stamps.set(path, stamp);
    this.cache?.add(path, this.options.requestFor(path), stamp, record);
  }
}
