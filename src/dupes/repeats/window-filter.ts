import { SampleTable } from './sample-table.ts';
import { GOLDEN_RATIO } from './value-table.ts';

const BASE = 0x01000193;
/** Windows are sampled at a sixth of the length sought, so the table stays small enough for the processor's cache. */
const SAMPLES_PER_LENGTH = 6;
/** Windows are hashed this many at a time, and twice: keeping them all would take 400 MB for 100,000 files. */
const BLOCK = 1 << 13;

interface Sampling {
  readonly stride: number;
  readonly width: number;
}

/** Wherever a repeat lies, it holds a whole sampled window less than a stride from each of its ends. */
function samplingFor(minLength: number, samplesPerLength: number): Sampling {
  const stride = Math.ceil(minLength / samplesPerLength);
  return { stride, width: minLength - stride + 1 };
}

function sampleCountOf(text: Int32Array, { stride, width }: Sampling): number {
  return Math.ceil(Math.max(0, text.length - width + 1) / stride);
}

/**
 * Flags every symbol that lies in a repeat of at least `minLength` symbols, and a few around them. Most code does not
 * repeat, and needs no further search. A hash collision only flags too much.
 */
export function flagRepeatedWindows(text: Int32Array, minLength: number): Uint8Array {
  const sampling = samplingFor(minLength, SAMPLES_PER_LENGTH);
  const samples = countSamples([text], sampling);
  const flags = new Uint8Array(text.length);
  const { stride } = sampling;
  const count = sampleCountOf(text, sampling);
  let flaggedTo = 0;
  for (let sample = 0, at = 0; sample < count; sample++, at += stride) {
    if (!samples.isRepeated(sample)) continue;
    flags.fill(1, Math.max(flaggedTo, at - stride + 1), at + minLength);
    flaggedTo = at + minLength;
  }
  return flags;
}

/** For each text, false if it surely has no part in a repeat of at least `minLength` symbols. A coarse first pass. */
export function mayRepeat(texts: readonly Int32Array[], minLength: number): boolean[] {
  const sampling = samplingFor(minLength, SAMPLES_PER_LENGTH / 2);
  const samples = countSamples(texts, sampling);
  let end = 0;
  return texts.map((text) => {
    let sample = end;
    end += sampleCountOf(text, sampling);
    while (sample < end && !samples.isRepeated(sample)) sample++;
    return sample < end;
  });
}

/** Samples the windows that start at a multiple of the stride, and counts each among all windows. */
function countSamples(texts: readonly Int32Array[], sampling: Sampling): SampleTable {
  const samples = new SampleTable(texts.reduce((sum, text) => sum + sampleCountOf(text, sampling), 0));
  const { stride, width } = sampling;
  const room = new Int32Array(Math.ceil(BLOCK / stride) * stride);
  for (const pass of [addSamples, countOccurrences]) {
    for (const text of texts) {
      for (let from = 0; from < text.length; from += room.length) {
        const block = text.subarray(from, from + room.length + width - 1);
        pass(samples, block, hashWindows(block, width, room), sampling);
      }
    }
  }
  return samples;
}

function addSamples(samples: SampleTable, text: Int32Array, hashes: Int32Array, { stride, width }: Sampling): void {
  for (let at = 0; at < hashes.length; at += stride) samples.add(hashes[at], checkOf(text, at, width));
}

function countOccurrences(samples: SampleTable, text: Int32Array, hashes: Int32Array, { width }: Sampling): void {
  const { sieve, sieveShift } = samples;
  for (let at = 0; at < hashes.length; at++) {
    const bit = Math.imul(hashes[at], GOLDEN_RATIO) >>> sieveShift;
    if ((sieve[bit >> 3] & (1 << (bit & 7))) !== 0) samples.count(hashes[at], checkOf(text, at, width));
  }
}

function checkOf(text: Int32Array, start: number, width: number): number {
  return Math.imul(text[start] + 31 * text[start + (width >> 1)] - text[start + width - 1], GOLDEN_RATIO) >>> 16;
}

/** The rolling hash of the window at each position. */
export function hashWindows(text: Int32Array, width: number, room = new Int32Array(text.length)): Int32Array {
  const hashes = room.subarray(0, Math.max(0, text.length - width + 1));
  if (hashes.length === 0) return hashes;
  let hash = 0;
  let leaving = 1;
  for (let at = 0; at < width; at++) {
    hash = (Math.imul(hash, BASE) + text[at]) | 0;
    leaving = Math.imul(leaving, BASE);
  }
  hashes[0] = hash;
  for (let at = 1; at < hashes.length; at++) {
    hash = (Math.imul(hash, BASE) + text[at + width - 1] - Math.imul(text[at - 1], leaving)) | 0;
    hashes[at] = hash;
  }
  return hashes;
}
