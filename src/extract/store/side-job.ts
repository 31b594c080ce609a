// One last job for a worker, whose answer the main thread collects in synchronous code.
import type { MessagePort, Worker } from 'node:worker_threads';

/** A worker that runs out of memory never answers. */
const PATIENCE_MS = 20_000;
/** The worker is idle when it gets the job, so one that does not take it up has died. */
const START_PATIENCE_MS = 1000;

const enum Stage {
  Sent,
  Started,
  Over,
}

export interface SideJob<Question> {
  readonly question: Question;
  readonly port: MessagePort;
  /** One word of shared memory, which holds a `Stage`. */
  readonly stage: Int32Array;
}

/** The result waits for the answer. It gives undefined when the worker failed, and the caller has to do the job. */
export function startSideJob(worker: Worker, question: unknown): () => Int32Array | undefined {
  const { MessageChannel, receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const { port1, port2 } = new MessageChannel();
  const job: SideJob<unknown> = { question, port: port2, stage: new Int32Array(new SharedArrayBuffer(4)) };
  worker.postMessage(job, [port2]);
  return () => {
    Atomics.wait(job.stage, 0, Stage.Sent, START_PATIENCE_MS);
    Atomics.wait(job.stage, 0, Stage.Started, PATIENCE_MS);
    const answer = receiveMessageOnPort(port1)?.message as Int32Array | undefined;
    port1.close();
    return answer;
  };
}

export function doSideJob<Question>(
  { question, port, stage }: SideJob<Question>,
  answer: (question: Question) => Int32Array,
): void {
  Atomics.store(stage, 0, Stage.Started);
  try {
    const words = answer(question);
    port.postMessage(words, [words.buffer as ArrayBuffer]);
  } finally {
    Atomics.store(stage, 0, Stage.Over);
    Atomics.notify(stage, 0);
  }
}
