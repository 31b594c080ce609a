import { fstatSync, writeSync } from 'node:fs';
import type { Output } from './io.ts';

/**
 * Standard output or error. Node's streams and `node:tty` take 10 ms to load, so a file or a pipe is written directly
 * for as long as it takes the bytes.
 */
export class ProcessOutput implements Output {
  readonly #descriptor: 1 | 2;
  readonly #fail: (error: Error) => void;
  #isTerminal: boolean | undefined;
  #stream: NodeJS.WriteStream | undefined;
  #isClosed = false;

  constructor(descriptor: 1 | 2, fail: (error: Error) => void) {
    this.#descriptor = descriptor;
    this.#fail = fail;
  }

  get isTerminal(): boolean {
    return (this.#isTerminal ??= isTerminal(this.#descriptor));
  }

  write(text: string): void {
    if (this.#isClosed) return;
    if (this.#stream || this.isTerminal) this.#openStream().write(text);
    else this.#writeDirectly(Buffer.from(text));
  }

  /** Resolves once all that was written has left the process. */
  async flush(): Promise<void> {
    if (this.#stream?.writable) await new Promise((resolve) => this.#stream?.write('', resolve));
  }

  #writeDirectly(bytes: Buffer): void {
    let written = 0;
    try {
      while (written < bytes.length) written += writeSync(this.#descriptor, bytes, written);
    } catch (error) {
      const isFull = (error as NodeJS.ErrnoException).code === 'EAGAIN';
      if (isFull) this.#openStream().write(bytes.subarray(written));
      else this.#close(error as Error);
    }
  }

  #openStream(): NodeJS.WriteStream {
    this.#stream ??= (this.#descriptor === 1 ? process.stdout : process.stderr).on('error', (error) =>
      this.#close(error),
    );
    return this.#stream;
  }

  /** `coppice | head` closes the pipe early. The rest is dropped, and the exit code still gives the result. */
  #close(error: NodeJS.ErrnoException): void {
    this.#isClosed = true;
    if (error.code !== 'EPIPE' && error.code !== 'EOF') this.#fail(error);
  }
}

export function isTerminal(descriptor: number): boolean {
  const mayBeTerminal = process.platform === 'win32' || fstatSync(descriptor).isCharacterDevice();
  return mayBeTerminal && process.getBuiltinModule('node:tty').isatty(descriptor);
}
