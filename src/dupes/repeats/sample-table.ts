import { GOLDEN_RATIO } from './value-table.ts';

const SLOTS_PER_SAMPLE = 1.5;

/** Sampled windows by their hash, and how often each occurs. Equal ones share the number of the first. */
export class SampleTable {
  /** Most windows are no sample. A bit for each sample, in a fraction of the table's size, turns them away sooner. */
  readonly sieve: Uint8Array;
  readonly sieveShift: number;
  /** By sample. */
  private readonly firsts: Int32Array;
  private readonly hashes: Int32Array;
  private readonly checks: Uint16Array;
  private readonly counts: Uint8ClampedArray;
  /** A sample's number plus one. Open addressing. */
  private readonly slots: Int32Array;
  private size = 0;

  constructor(capacity: number) {
    this.sieveShift = Math.max(2, Math.clz32(capacity * 8 + 32));
    this.sieve = new Uint8Array(2 ** (29 - this.sieveShift));
    this.firsts = new Int32Array(capacity);
    this.hashes = new Int32Array(capacity);
    this.checks = new Uint16Array(capacity);
    this.counts = new Uint8ClampedArray(capacity);
    this.slots = new Int32Array(Math.ceil(capacity * SLOTS_PER_SAMPLE) + 1);
  }

  /** `check` is a second hash of 16 bits: among 100 million windows, one sample in 40 meets its first hash by chance. */
  add(hash: number, check: number): void {
    const sample = this.size++;
    const slot = this.slotOf(hash, check);
    this.hashes[sample] = hash;
    this.checks[sample] = check;
    this.slots[slot] ||= sample + 1;
    this.firsts[sample] = this.slots[slot] - 1;
    const bit = Math.imul(hash, GOLDEN_RATIO) >>> this.sieveShift;
    this.sieve[bit >> 3] |= 1 << (bit & 7);
  }

  count(hash: number, check: number): void {
    const sample = this.slots[this.slotOf(hash, check)] - 1;
    if (sample >= 0) this.counts[sample]++;
  }

  isRepeated(sample: number): boolean {
    return this.counts[this.firsts[sample]] > 1;
  }

  private slotOf(hash: number, check: number): number {
    const { slots, hashes, checks } = this;
    let slot = (Math.imul(hash, GOLDEN_RATIO) >>> 1) % slots.length;
    while (slots[slot] !== 0 && (hashes[slots[slot] - 1] !== hash || checks[slots[slot] - 1] !== check)) {
      slot = slot + 1 === slots.length ? 0 : slot + 1;
    }
    return slot;
  }
}
