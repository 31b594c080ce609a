import type { Worker } from 'node:worker_threads';

export interface Output {
  write(text: string): void;
  readonly isTerminal: boolean;
}

/** All that a command may know of its process, so that a test can run it in-process. */
export interface Io {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Present when a person can answer. Gives undefined at the end of the input. */
  readonly ask?: (question: string) => Promise<string | undefined>;
  /** Hands over, once, a worker that the launcher has started. */
  readonly takeWorker?: () => Worker | undefined;
}

export function usesColor(io: Io, output: Output): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = io.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return output.isTerminal && TERM !== 'dumb';
}
