// The cached facts as bytes: the length of the index, the index as JSON padded to a word, and the records in its order.
import type { Stamp } from './stamp.ts';

const LENGTH_BYTES = 4;

export interface CacheEntry extends Stamp {
  /** Which facts the record holds. */
  readonly parts: string;
  readonly record: Int32Array;
}

type IndexRow = [path: string, stat: string, hash: string, parts: string, words: number];

/** Empty when the bytes are from another build. */
export function decodeEntries(bytes: Buffer | undefined, build: string): Map<string, CacheEntry> {
  const entries = new Map<string, CacheEntry>();
  try {
    if (!bytes) return entries;
    let offset = LENGTH_BYTES + bytes.readUInt32LE(0);
    const index = JSON.parse(bytes.toString('utf8', LENGTH_BYTES, offset)) as { build: string; rows: IndexRow[] };
    for (const [path, stat, hash, parts, words] of index.build === build ? index.rows : []) {
      entries.set(path, { stat, hash, parts, record: new Int32Array(bytes.buffer, bytes.byteOffset + offset, words) });
      offset += words * 4;
    }
    return entries;
  } catch {
    return new Map();
  }
}

/** Entries that do not fit are left out. */
export function encodeEntries(build: string, entries: ReadonlyMap<string, CacheEntry>, maxBytes: number): Uint8Array[] {
  const rows: IndexRow[] = [];
  const records: Int32Array[] = [];
  let room = maxBytes - 256;
  for (const [path, { stat, hash, parts, record }] of entries) {
    const size = record.byteLength + path.length * 3 + stat.length + hash.length + parts.length * 2 + 32;
    if (size > room) continue;
    room -= size;
    rows.push([path, stat, hash, parts, record.length]);
    records.push(record);
  }
  const json = JSON.stringify({ build, rows });
  const index = Buffer.from(json + ' '.repeat(-Buffer.byteLength(json) & 3));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32LE(index.length);
  return [length, index, ...joinNeighbours(records)];
}

/** Records that came from one file or one batch still lie end to end, and need neither a copy nor a write each. */
function joinNeighbours(records: readonly Int32Array[]): Uint8Array[] {
  const runs: Uint8Array[] = [];
  for (let at = 0; at < records.length;) {
    const { buffer, byteOffset } = records[at];
    let end = byteOffset;
    for (; records[at]?.buffer === buffer && records[at].byteOffset === end; at++) end += records[at].byteLength;
    runs.push(new Uint8Array(buffer, byteOffset, end - byteOffset));
  }
  return runs;
}
