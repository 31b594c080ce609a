// Between absolute paths in the platform's spelling and the root-relative ones of `paths.ts`.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { UserError } from '../findings/diagnostic.ts';
import { childOf, isOutsideRoot, toPosix } from './paths.ts';

/** The way from one absolute path to another, with `/`. */
export function pathFrom(directory: string, path: string): string {
  return toPosix(relative(directory, path));
}

/** An absolute or root-relative path as the project spells it. Undefined outside the root. */
export function pathWithin(root: string, path: string): string | undefined {
  const inside = pathFrom(root, resolve(root, path));
  return isAbsolute(inside) || isOutsideRoot(inside) ? undefined : inside;
}

/** A relative path starts at `base`, a folder of the project. */
export function requireWithin(root: string, path: string, base = ''): string {
  const inside = pathWithin(root, resolve(root, base, path));
  if (inside === undefined) throw new UserError(`"${path}" is outside the project.`);
  return inside;
}

/** The nearest directory with a `.git`, which is a file in a linked worktree or a submodule. */
export function repositoryTop(root: string): string | undefined {
  for (let directory = root; ; directory = dirname(directory)) {
    if (existsSync(join(directory, '.git'))) return directory;
    if (directory === dirname(directory)) return undefined;
  }
}

/** Leads from the top of the repository to the root: empty, or ending in `/`. */
export function repositoryPrefix(root: string): string {
  return childOf(pathFrom(repositoryTop(root) ?? root, root), '');
}
