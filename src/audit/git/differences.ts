// Only git's plumbing runs here: `git diff` and `git status` may write to the index.
import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../findings/diagnostic.ts';
import { blobId } from '../../project/git-blobs.ts';
import type { Repository } from '../../project/git-repository.ts';
import { runGit, tryGit } from '../../project/git.ts';
import { isOutsideRoot, relative } from '../../project/paths.ts';

export interface Blob {
  readonly id: string;
  readonly isLink: boolean;
}

/** For each path that differs, what the older side holds: undefined if it has no such file. Paths may start with `../`. */
export type Differences = ReadonlyMap<string, Blob | undefined>;

const RAW = ['--raw', '-z', '--no-renames', '--no-abbrev', '--no-ext-diff', '--ignore-submodules'];
const UNTRACKED = ['ls-files', '-z', '--others', '--exclude-standard', '--exclude=node_modules', '--exclude=.coppice'];

export function commitAgainstDisk(repository: Repository, commit: string): Differences {
  return againstDisk(repository, ['diff-index', ...RAW, commit, '--']);
}

export function indexAgainstDisk(repository: Repository): Differences {
  return againstDisk(repository, ['diff-files', ...RAW]);
}

export function commitAgainstIndex(repository: Repository, commit: string): Differences {
  return readRaw(repository, ['diff-index', '--cached', '--ita-invisible-in-index', ...RAW, commit, '--']);
}

function againstDisk(repository: Repository, command: readonly string[]): Differences {
  const differences = readRaw(repository, command);
  // git lists a file whose timestamp changed, without looking inside.
  const touched = new Set<string>();
  for (const [path, blob] of differences) if (blob && holds(join(repository.root, path), blob)) touched.add(path);
  for (const path of runGit(repository.root, UNTRACKED).toString().split('\0')) {
    const isFile = path !== '' && !path.endsWith('/');
    if (isFile && !differences.has(path)) differences.set(path, undefined);
  }
  for (const path of touched) differences.delete(path);
  return differences;
}

function readRaw({ root, prefix }: Repository, command: readonly string[]): Map<string, Blob | undefined> {
  const fields = runGit(root, command).toString().split('\0');
  const differences = new Map<string, Blob | undefined>();
  for (let at = 0; at + 1 < fields.length; at += 2) {
    const [mode, , id] = fields[at].split(' ');
    // A file that replaces a submodule has no older text: the old id names a commit of another repository.
    const blob = mode === ':000000' || mode === ':160000' ? undefined : { id, isLink: mode === ':120000' };
    differences.set(relative(prefix, fields[at + 1]), blob);
  }
  return differences;
}

function holds(file: string, { id, isLink }: Blob): boolean {
  const hashOf = (bytes: Buffer): string => blobId(bytes, id.length > 40 ? 'sha256' : 'sha1');
  try {
    if (isLink) return hashOf(readlinkSync(file, 'buffer')) === id;
    if (!lstatSync(file).isFile()) return false;
    const bytes = readFileSync(file);
    if (hashOf(bytes) === id) return true;
    // A checkout on Windows has other line ends than the commit.
    return (
      bytes.includes('\r\n') && hashOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === id
    );
  } catch {
    return false;
  }
}

/** Git sees no change in a project that it ignores, so every change would pass. */
export function rejectIgnoredRoot({ root, prefix }: Repository, changedPaths: readonly string[]): void {
  if (prefix === '' || !changedPaths.every(isOutsideRoot)) return;
  if (tryGit(root, ['check-ignore', '.']) === undefined || tryGit(root, ['ls-files', '.'])) return;
  throw new UserError(`git ignores ${root}, so it has no history to compare with. Run "git init" there.`);
}
