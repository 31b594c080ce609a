import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { repositoryPrefix, repositoryTop } from './disk-paths.ts';
import { tryGit } from './git.ts';

const ENTRY_HEADER_BYTES = 62;

/** Index versions 2 and 3 with SHA-1, read directly because starting git takes longer than the whole walk. */
function readIndex(file: string): string[] | undefined {
  const bytes = readFileSync(file);
  if (bytes.toString('latin1', 0, 4) !== 'DIRC' || bytes.readUInt32BE(4) > 3) return undefined;
  const paths: string[] = [];
  let at = 12;
  for (let left = bytes.readUInt32BE(8); left > 0; left--) {
    const flags = bytes.readUInt16BE(at + ENTRY_HEADER_BYTES - 2);
    const start = at + ENTRY_HEADER_BYTES + (flags & 0x4000 ? 2 : 0);
    const end = start + (flags & 0xfff);
    // A longer hash, a split index or a very long name.
    if (end === start || bytes[end] !== 0) return undefined;
    paths.push(bytes.toString('utf8', start, end));
    at += (end - at + 8) & ~7;
  }
  return isSplit(bytes, at) ? undefined : paths;
}

/** With `core.splitIndex`, an extension after the entries names another file that holds most of them. */
function isSplit(index: Buffer, endOfEntries: number): boolean {
  for (let at = endOfEntries; at + 8 <= index.length; at += 8 + index.readUInt32BE(at + 4)) {
    if (index.toString('latin1', at, at + 4) === 'link') return true;
  }
  return false;
}

/** Sorted as git sorts them, and relative to the repository, where the root is at `prefix`. */
function listTracked(root: string): { paths: string[]; prefix: string } {
  const top = repositoryTop(root);
  if (top === undefined) return { paths: [], prefix: '' };
  try {
    const paths = readIndex(join(top, '.git', 'index'));
    if (paths) return { paths, prefix: repositoryPrefix(root) };
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return { paths: [], prefix: '' };
  }
  return { paths: tryGit(root, ['ls-files', '-z'])?.split('\0').slice(0, -1) ?? [], prefix: '' };
}

/** Tells whether git tracks a file, or anything in a directory. `.gitignore` does not apply to those. */
export function trackedTest(root: string): (path: string, isDirectory: boolean) => boolean {
  let tracked: ReturnType<typeof listTracked> | undefined;
  return (path, isDirectory) => {
    const { paths, prefix } = (tracked ??= listTracked(root));
    const wanted = prefix + path + (isDirectory ? '/' : '');
    let low = 0;
    for (let high = paths.length; low < high;) {
      const middle = (low + high) >> 1;
      if (paths[middle] < wanted) low = middle + 1;
      else high = middle;
    }
    return low < paths.length && (isDirectory ? paths[low].startsWith(wanted) : paths[low] === wanted);
  };
}
