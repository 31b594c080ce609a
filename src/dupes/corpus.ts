import { lineAt } from '../extract/lines.ts';
import type { TokenFacts } from '../extract/tokens/token-facts.ts';
import { type TokenSpans, unpackSpans } from '../extract/tokens/token-spans.ts';
import type { Place } from '../findings/finding.ts';
import { placeIn } from '../findings/place.ts';
import { remember } from '../project/remember.ts';

export interface CorpusFile {
  readonly path: string;
  readonly lineStarts: Int32Array;
  readonly tokens: TokenFacts;
}

/** Positions in a corpus, within one file. The end is one past the last token. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** The tokens of all files in a row. Each file ends in a negative hash of its own, so nothing matches across files. */
export class Corpus {
  readonly files: readonly CorpusFile[];
  readonly hashes: Int32Array;
  readonly marks: Uint8Array;
  /** The position of each file's first token. */
  readonly firsts: Int32Array;
  private readonly spans = new Map<number, TokenSpans>();

  constructor(files: readonly CorpusFile[]) {
    const size = files.reduce((sum, file) => sum + file.tokens.hashes.length + 1, 0);
    this.files = files;
    // Shared, so that a worker can search it without a copy.
    this.hashes = new Int32Array(new SharedArrayBuffer(size * 4));
    this.marks = new Uint8Array(size);
    this.firsts = new Int32Array(files.length);
    let at = 0;
    for (const [index, { tokens }] of files.entries()) {
      this.firsts[index] = at;
      this.hashes.set(tokens.hashes, at);
      this.marks.set(tokens.marks, at);
      at += tokens.hashes.length;
      this.hashes[at++] = -1 - index;
    }
  }

  fileIndexAt(position: number): number {
    return lineAt(this.firsts, position) - 1;
  }

  placeOf({ start, end }: Stretch): Place {
    const index = this.fileIndexAt(start);
    const { path, lineStarts } = this.files[index];
    const { starts, ends } = this.spansOf(index);
    const first = this.firsts[index];
    return placeIn(path, lineStarts, starts[start - first], ends[end - first - 1]);
  }

  lineCountOf(stretch: Stretch): number {
    const { line, endLine } = this.placeOf(stretch);
    return endLine - line + 1;
  }

  isWholeFile({ start, end }: Stretch): boolean {
    return this.hashes[end] < 0 && (start === 0 || this.hashes[start - 1] < 0);
  }

  /** The tokens that start on some lines of a file. */
  stretchOfLines(index: number, firstLine: number, lastLine: number): Stretch {
    const { lineStarts } = this.files[index];
    const { starts } = this.spansOf(index);
    const before = (line: number): number =>
      line > lineStarts.length ? starts.length : lineAt(starts, lineStarts[line - 1] - 1);
    return { start: this.firsts[index] + before(firstLine), end: this.firsts[index] + before(lastLine + 1) };
  }

  /** Depends on the tokens alone, so it stays the same when the code moves. */
  digestOf({ start, end }: Stretch): string {
    let one = 0;
    let other = 0;
    for (let at = start; at < end; at++) {
      one = Math.imul(one ^ this.hashes[at], 0x2c1b3c6d) ^ (one >>> 15);
      other = (Math.imul(other, 0x01000193) + this.hashes[at]) | 0;
    }
    return `${(one >>> 0).toString(36)}-${(other >>> 0).toString(36)}`;
  }

  private spansOf(index: number): TokenSpans {
    return remember(this.spans, index, () => unpackSpans(this.files[index].tokens));
  }
}
