import { GOLDEN_RATIO } from './value-table.ts';

const SLOTS_PER_SAMPLE = 1.5;

/** The low bits of a slot's second word. The check is above them. */
const enum State {
  Empty,
  Sampled,
  SeenOnce,
  Repeated,
  Bits = 2,
  Mask = 3,
}

/** Sampled windows by their hash, and whether each occurs more than once. */
export class SampleTable {
  /** Most windows are no sample. A bit for each sample, in a fraction of the table's size, turns them away sooner. */
  readonly sieve: Uint8Array;
  readonly sieveShift: number;
  /** Open addressing, with two words a slot so that a look-up touches memory once: the hash, and check and state. */
  private readonly slots: Int32Array;
  private readonly slotsBySample: Int32Array;
  private size = 0;

  constructor(capacity: number) {
    this.sieveShift = Math.max(2, Math.clz32(capacity * 8 + 32));
    this.sieve = new Uint8Array(2 ** (29 - this.sieveShift));
    this.slots = new Int32Array(2 * Math.ceil(capacity * SLOTS_PER_SAMPLE + 1));
    this.slotsBySample = new Int32Array(capacity);
  }

  /** `check` is a second hash of 16 bits: among 100 million windows, one sample in 40 meets its first hash by chance. */
  add(hash: number, check: number): void {
    const slot = (this.slotsBySample[this.size++] = this.slotOf(hash, check));
    this.slots[slot] = hash;
    this.slots[slot + 1] = (check << State.Bits) | State.Sampled;
    const bit = Math.imul(hash, GOLDEN_RATIO) >>> this.sieveShift;
    this.sieve[bit >> 3] |= 1 << (bit & 7);
  }

  /** Call it for every window, once all samples are added. */
  count(hash: number, check: number): void {
    const slot = this.slotOf(hash, check);
    const state: State = this.slots[slot + 1] & State.Mask;
    if (state === State.Sampled || state === State.SeenOnce) this.slots[slot + 1]++;
  }

  isRepeated(sample: number): boolean {
    return (this.slots[this.slotsBySample[sample] + 1] & State.Mask) === State.Repeated;
  }

  private slotOf(hash: number, check: number): number {
    const { slots } = this;
    let slot = ((Math.imul(hash, GOLDEN_RATIO) >>> 1) % (slots.length >> 1)) << 1;
    while (slots[slot + 1] !== State.Empty && (slots[slot] !== hash || slots[slot + 1] >> State.Bits !== check)) {
      slot = slot + 2 === slots.length ? 0 : slot + 2;
    }
    return slot;
  }
}
