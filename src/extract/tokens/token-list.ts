import { Slab } from '../slab.ts';
import { mix } from './lexemes.ts';
import { Mark, type TokenFacts } from './token-facts.ts';
import { packSpans } from './token-spans.ts';

/** The tokens of the file at hand, in arrays that serve one file after another. */
export class TokenList {
  count = 0;
  private readonly slab = new Slab();
  private hashes = new Int32Array(0);
  private starts = new Int32Array(0);
  private ends = new Int32Array(0);
  private spans = new Uint8Array(0);
  private wideSpans = new Int32Array(0);
  private marks = new Uint8Array(0);
  private names = new Int32Array(0);

  reset(capacity: number): void {
    this.count = 0;
    if (capacity <= this.hashes.length) return;
    this.hashes = new Int32Array(capacity * 2);
    this.starts = new Int32Array(capacity * 2);
    this.ends = new Int32Array(capacity * 2);
    this.spans = new Uint8Array(capacity * 2);
    this.wideSpans = new Int32Array(capacity * 4);
    this.marks = new Uint8Array(capacity * 2);
    this.names = new Int32Array(capacity * 2);
  }

  push(hash: number, start: number, end: number, marks: number, name: number): void {
    const at = this.count++;
    this.hashes[at] = hash;
    this.starts[at] = start;
    this.ends[at] = end;
    this.marks[at] = marks;
    this.names[at] = name;
  }

  /** Text that makes no token, such as a semicolon, hands what it ends to the token before. */
  extendLast(end: number, marks: number): void {
    if (marks === 0 || this.count === 0) return;
    this.ends[this.count - 1] = end;
    this.marks[this.count - 1] |= marks;
  }

  dropLastIf(hash: number): void {
    if (this.count > 0 && this.hashes[this.count - 1] === hash) this.count--;
  }

  /** Makes one token of a bracketed stretch, from `first` to the last. */
  fold(first: number): void {
    const { hashes, marks } = this;
    const last = this.count - 1;
    for (let at = first + 1; at <= last; at++) hashes[first] = mix(mix(hashes[first], hashes[at]), this.names[at]);
    marks[first] = (marks[first] | marks[last]) & ~(Mark.Opens | Mark.Closes);
    this.ends[first] = this.ends[last];
    this.count = first + 1;
  }

  toFacts(withNames: boolean): TokenFacts {
    const { count, slab, starts, ends } = this;
    const wideCount = packSpans({ starts, ends }, count, this.spans, this.wideSpans);
    return {
      hashes: slab.copyInts(this.hashes, count),
      spans: slab.copyBytes(this.spans, count),
      wideSpans: slab.copyInts(this.wideSpans, wideCount),
      end: count > 0 ? ends[count - 1] : 0,
      names: slab.copyInts(this.names, withNames ? count : 0),
      marks: slab.copyBytes(this.marks, count),
    };
  }
}
