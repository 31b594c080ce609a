const CHUNK_WORDS = 1 << 16;
const NO_INTS = new Int32Array(0);

/**
 * Hands out arrays that share a few large buffers. A buffer of its own costs each array a `calloc` and a record that
 * every collection has to sweep, which is more than filling it takes.
 */
export class Slab {
  private chunk = new ArrayBuffer(0);
  private used = 0;

  /** The first `length` values. */
  copyInts(values: Int32Array, length: number): Int32Array {
    if (length === 0) return NO_INTS;
    const offset = this.take(length);
    const copy = new Int32Array(this.chunk, offset, length);
    copy.set(new Int32Array(values.buffer, values.byteOffset, length));
    return copy;
  }

  copyBytes(values: Uint8Array, length: number): Uint8Array {
    const offset = this.take((length + 3) >> 2);
    const copy = new Uint8Array(this.chunk, offset, length);
    copy.set(new Uint8Array(values.buffer, values.byteOffset, length));
    return copy;
  }

  private take(words: number): number {
    if (this.used + words * 4 > this.chunk.byteLength) {
      this.chunk = new ArrayBuffer(Math.max(words, CHUNK_WORDS) * 4);
      this.used = 0;
    }
    return (this.used += words * 4) - words * 4;
  }
}
