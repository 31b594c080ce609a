import { parentPort } from 'node:worker_threads';
import { tuneEngine } from '../../launch/engine.ts';
import { diskSource } from '../../project/disk-source.ts';
import { Extractor } from '../extract-file.ts';
import type { FactsRequest } from '../facts.ts';
import { encodeFacts } from './codec.ts';
import { type Batch, type Jobs, takeJob } from './job-queue.ts';
import { FactsReader } from './read-facts.ts';
import { RecordWriter } from './record.ts';
import { doSideJob, type SideJob } from './side-job.ts';

const BATCH_WORDS = 1 << 16;

/** Works through the jobs that are announced, and sends their records back in batches. */
class JobRunner {
  /** The parser loads while the main thread is still starting. */
  private readonly extractor = new Extractor();
  private readonly writer = new RecordWriter();
  private readonly paths: string[] = [];
  private readonly requests: FactsRequest[] = [];
  private reader: FactsReader | undefined;
  private done: Batch['jobs'][number][] = [];
  private records = new Int32Array(0);
  private length = 0;

  work({ root, paths, requests, wantsStamps, mayTuneEngine, next }: Jobs): void {
    // Not before the main thread has loaded its bytecode, which V8 would then refuse.
    if (!this.reader && mayTuneEngine) tuneEngine();
    const reader = (this.reader ??= new FactsReader(root, diskSource(root), wantsStamps, this.extractor));
    paths.forEach((path, index) => {
      this.paths.push(path);
      this.requests.push(requests[index]);
    });
    const count = this.paths.length;
    for (let job = takeJob(next, count); job !== undefined; job = takeJob(next, count)) {
      const { facts, stamp } = reader.read(this.paths[job], this.requests[job]);
      const record = encodeFacts(this.writer, facts);
      if (this.length + record.length > this.records.length) this.flush(Math.max(BATCH_WORDS, record.length));
      this.records.set(record, this.length);
      this.length += record.length;
      this.done.push({ job, words: record.length, stamp });
    }
  }

  flush(room: number): void {
    const batch: Batch = { jobs: this.done, records: this.records };
    if (batch.jobs.length > 0) parentPort!.postMessage(batch, [batch.records.buffer as ArrayBuffer]);
    [this.done, this.records, this.length] = [[], new Int32Array(room), 0];
  }
}

/** Takes files until the last are announced, and then perhaps a side job. */
export function serve<Question>(whenDone: (() => void) | undefined, answer: (question: Question) => Int32Array): void {
  const runner = new JobRunner();
  const takeJobs = (jobs: Jobs): void => {
    runner.work(jobs);
    if (!jobs.isLast) return;
    // The last batch lets the main thread stop this one.
    whenDone?.();
    runner.flush(0);
    parentPort!.once('message', (job: SideJob<Question>) => doSideJob(job, answer)).off('message', takeJobs);
  };
  parentPort!.on('message', takeJobs);
}
