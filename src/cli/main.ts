import type { Worker } from 'node:worker_threads';
import type { Io } from './process/io.ts';
import { isTerminal, ProcessOutput } from './process/process-output.ts';
import { reportFailure, run } from './run.ts';

/** Runs the command line of this process, and ends the process as soon as the command returns. */
export async function main(beforeExit: (() => void) | undefined, worker: Worker | undefined): Promise<void> {
  const spareWorkers = [worker];
  const stderr = new ProcessOutput(2, () => process.exit(2));
  const stdout = new ProcessOutput(1, (error) => {
    stderr.write(`error: Cannot write the report: ${error.message}\n`);
    process.exit(2);
  });
  const io: Io = {
    get cwd() {
      return process.cwd();
    },
    env: process.env,
    stdout,
    stderr,
    takeWorker: () => spareWorkers.pop(),
    get ask() {
      const hasUser = stdout.isTerminal && isTerminal(0);
      return hasUser ? async (question: string) => (await import('./process/ask.ts')).ask(question) : undefined;
    },
  };
  process.on('uncaughtException', (error) => process.exit(reportFailure(error, io)));
  process.exitCode = await run(process.argv.slice(2), io);
  await Promise.all([stdout.flush(), stderr.flush()]);
  beforeExit?.();
  // Left to end by itself, Node waits for V8's compiler and frees the heap piece by piece.
  process.exit();
}
