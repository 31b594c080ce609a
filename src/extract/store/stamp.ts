import { statSync } from 'node:fs';
import type { FileSource } from '../../project/project.ts';

/** What tells one version of a file from another. */
export interface Stamp {
  /** Size, times and inode. Empty when they cannot be trusted, so that the content has to be hashed. */
  readonly stat: string;
  readonly hash: string;
}

/** A file that changed this recently could change again without its times moving. FAT counts in two seconds. */
const CLOCK_TICK_MS = 2500;

/** Take it before reading the file: then an edit in between shows as a change on the next run. */
export function statOf(file: string): string {
  try {
    const { size, mtimeMs, ctimeMs, ino } = statSync(file);
    return Date.now() - Math.max(mtimeMs, ctimeMs) < CLOCK_TICK_MS ? '' : `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
  } catch {
    return '';
  }
}

export function hashOf(bytes: Buffer): string {
  // Loaded on demand, since a run without a cache, or with nothing changed, hashes nothing.
  return process.getBuiltinModule('node:crypto').hash('sha1', bytes, 'base64');
}

/** The stamp that a file has now, if its content is still the same. It is the old one unless the stat has moved. */
export function renewStamp(root: string, source: FileSource, path: string, old: Stamp): Stamp | undefined {
  const stat = source.isOnDisk(path) ? statOf(`${root}/${path}`) : '';
  if (stat !== '' && stat === old.stat) return old;
  try {
    if (hashOf(source.readBytes(path, 'borrowed')) !== old.hash) return undefined;
  } catch {
    return undefined;
  }
  return stat === '' ? old : { stat, hash: old.hash };
}
