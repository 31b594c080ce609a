import type { Worker } from 'node:worker_threads';
import { tuneEngine } from '../../launch/engine.ts';
import { startWorker, usableCores } from '../../launch/threads.ts';
import { BUILD_ID } from './build-id.ts';
import type { Batch, Jobs } from './job-queue.ts';
import { startSideJob } from './side-job.ts';

/** A worker takes about 65 ms to start and warms its own JIT, in which time the main thread reads this many files. */
const FILES_PER_THREAD = 200;
/** Tokens alone are so quick that a second thread made 500 files 5% slower. */
const TOKEN_FILES_PER_THREAD = 900;
const MAX_DEFAULT_THREADS = 8;

/** The threads beside the main one. The worker's script exists only in the built package. */
function workerCountFor(files: number, filesPerThread: number, threads: number | undefined): number {
  if (BUILD_ID === undefined || files < 2) return 0;
  if (threads !== undefined) return Math.min(threads, files) - 1;
  const worthwhile = Math.ceil(files / filesPerThread);
  return worthwhile < 2 ? 0 : Math.min(worthwhile, usableCores(), MAX_DEFAULT_THREADS) - 1;
}

/** The workers of one extraction. */
export class WorkerPool {
  private readonly workers: Worker[] = [];
  private readonly announced: Jobs[] = [];
  private readonly threads: number | undefined;
  /** The last worker to send a batch. One that has sent none may still be starting, and may yet fail to. */
  private proven: Worker | undefined;
  private running = 0;
  private wantsModules = false;
  private receive: ((batch: Batch) => void) | undefined;
  private wake: (() => void) | undefined;

  /** `started` is a worker that is under way already. */
  constructor(threads: number | undefined, started?: Worker) {
    this.threads = threads;
    this.enlist(started);
  }

  private get hasWorkers(): boolean {
    return this.workers.length > 0;
  }

  /** Starts one worker before the files are known, so that it can take them as the walk finds them. */
  startEarly(): void {
    this.growFor(2 * FILES_PER_THREAD, FILES_PER_THREAD);
  }

  /** `count` is that of all jobs so far. */
  announce(jobs: Jobs, count: number, receive: (batch: Batch) => void): void {
    this.wantsModules ||= jobs.requests.some(({ module }) => module);
    const filesPerThread = this.wantsModules ? FILES_PER_THREAD : TOKEN_FILES_PER_THREAD;
    this.growFor(count, filesPerThread);
    // Otherwise the workers do it.
    if (jobs.isLast && !this.hasWorkers && BUILD_ID !== undefined) tuneEngine();
    this.receive = receive;
    this.announced.push(jobs);
    for (const worker of this.workers) worker.postMessage(jobs, []);
  }

  /** Takes in the batches that have arrived. Left to the end, they would be decoded while the workers stand idle. */
  async poll(): Promise<void> {
    if (this.running > 0) await new Promise((resolve) => setImmediate(resolve));
  }

  /** Receives batches until the work is done or no worker is left. */
  async drain(isDone: () => boolean): Promise<void> {
    while (this.running > 0 && !isDone()) await new Promise<void>((resolve) => (this.wake = resolve));
  }

  /** Gives one worker a last job, after which it ends by itself. Undefined when there is no worker to rely on. */
  handOver(question: unknown): (() => Int32Array | undefined) | undefined {
    const worker = this.proven;
    if (!worker || this.running !== this.workers.length) return undefined;
    this.workers.splice(this.workers.indexOf(worker), 1);
    worker.unref();
    return startSideJob(worker, question);
  }

  close(): void {
    for (const worker of this.workers) void worker.terminate();
  }

  private growFor(files: number, filesPerThread: number): void {
    const count = workerCountFor(files, filesPerThread, this.threads);
    for (let size = this.workers.length; size < count; size++) {
      this.enlist(startWorker(new URL('./extract-worker.js', import.meta.url)));
    }
  }

  private enlist(worker: Worker | undefined): void {
    // One that has ended has no id.
    if (!worker || worker.threadId < 0) return;
    for (const jobs of this.announced) worker.postMessage(jobs, []);
    worker.on('message', (batch: Batch) => {
      this.proven = worker;
      this.receive?.(batch);
      this.wake?.();
    });
    worker.on('exit', () => {
      this.running--;
      this.wake?.();
    });
    this.workers.push(worker);
    this.running++;
  }
}
