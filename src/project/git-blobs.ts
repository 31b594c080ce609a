import { createHash } from 'node:crypto';
import { UserError } from '../findings/diagnostic.ts';
import { runGit } from './git.ts';

/** The id that git gives a file's content. */
export function blobId(bytes: Buffer, algorithm: 'sha1' | 'sha256' = 'sha1'): string {
  return createHash(algorithm).update(`blob ${bytes.length}\0`).update(bytes).digest('hex');
}

/** The contents of git objects, from one process. */
export function readBlobs(root: string, ids: readonly string[]): Map<string, Buffer> {
  const output = runGit(root, ['cat-file', '--batch'], { input: `${ids.join('\n')}\n` });
  const blobs = new Map<string, Buffer>();
  let at = 0;
  for (const id of ids) {
    const start = output.indexOf('\n', at) + 1;
    const size = Number(output.toString('latin1', at, start - 1).split(' ')[2]);
    if (Number.isNaN(size)) throw new UserError(`The git object ${id} is missing. Run "git fetch --refetch".`);
    blobs.set(id, output.subarray(start, start + size));
    at = start + size + 1;
  }
  return blobs;
}
