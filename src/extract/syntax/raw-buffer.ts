import type { ParserOptions } from 'oxc-parser';
import { UserError } from '../../findings/diagnostic.ts';
import type { SyntaxProblem } from './language.ts';
import { Layout } from './layout.generated.ts';
import { loadNativeParser, type NativeParser } from './native.ts';

/** In a Rust `Vec` or `&str`, the length is this many 32-bit words after the pointer. */
export const LENGTH_WORD = 2;

function reserve(native: NativeParser): ArrayBuffer {
  if (!native.rawTransferSupported()) {
    throw new UserError(
      "This runtime cannot share the parser's memory. Run coppice with a 64-bit little-endian Node.js, not Electron.",
    );
  }
  try {
    return native.createBuffer();
  } catch (cause) {
    const advice = 'Raise the limit on virtual memory (ulimit -v) to 8 GB for each thread. Little of it is used.';
    throw new UserError(`The parser could not reserve its address space. ${advice}`, { cause });
  }
}

/** The arena in which oxc builds its tree. Each parse overwrites the last. */
export class RawBuffer {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  private readonly native = loadNativeParser();
  private readonly memory = reserve(this.native);
  private readonly text: Buffer;
  private readonly committedStart: Int32Array;

  constructor() {
    this.bytes = new Uint8Array(this.memory, 0, Layout.BufferSize);
    this.words = new Int32Array(this.memory, 0, Layout.BufferSize / 4);
    this.text = Buffer.from(this.memory, 0, Layout.BufferSize);
    this.committedStart = new Int32Array(this.memory, Layout.CommittedStart, 1);
  }

  parse(source: string, options: ParserOptions): void {
    const room = source.length * 3;
    const start = Layout.SourceEnd - room;
    if (start < this.committedStart[0]) this.native.commitBuffer(this.memory, start);
    const length = room === 0 ? 0 : this.text.write(source, start, room);
    this.native.parseRawSync('', this.memory, start, length, options);
  }

  get programAddress(): number {
    return this.words[Layout.DataPointerWord];
  }

  firstError(): SyntaxProblem | undefined {
    const { words } = this;
    const errors = (this.programAddress + Layout.Errors) >> 2;
    if (words[errors + LENGTH_WORD] === 0) return undefined;
    const labels = (words[errors] + Layout.ErrorLabels) >> 2;
    const offset = words[labels + LENGTH_WORD] > 0 ? words[words[labels] >> 2] : 0;
    return { code: 'syntax-error', message: this.stringAt(words[errors] + Layout.ErrorMessage), offset };
  }

  commentSpans(): Int32Array {
    const { words } = this;
    const comments = (this.programAddress + Layout.Comments) >> 2;
    const spans = new Int32Array(words[comments + LENGTH_WORD] * 2);
    for (let at = 0, word = words[comments] >> 2; at < spans.length; at += 2, word += Layout.CommentSize >> 2) {
      spans[at] = words[word];
      spans[at + 1] = words[word + 1];
    }
    return spans;
  }

  stringAt(address: number): string {
    const start = this.words[address >> 2];
    return this.text.toString('utf8', start, start + this.words[(address >> 2) + LENGTH_WORD]);
  }
}
