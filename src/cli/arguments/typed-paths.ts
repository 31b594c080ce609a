// A path that the user types is relative to the working directory if something is there, and otherwise to the root.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathFrom, pathWithin } from '../../project/disk-paths.ts';
import { childOf, isOutsideRoot, toPosix } from '../../project/paths.ts';

/** For a file of the project. Relative to the root. */
export function pathInProject(typed: string, root: string, cwd: string): string {
  const fromHere = resolve(cwd, typed);
  // The root has its links resolved, and the way to it may have one, as `/tmp` does on macOS.
  const inside = existsSync(fromHere)
    ? (pathWithin(root, fromHere) ?? pathWithin(root, realpathSync(fromHere)))
    : undefined;
  return inside ?? pathFrom(root, resolve(root, typed));
}

/** For a file to read, such as coverage. Absolute, or relative to the root. */
export function inputPath(typed: string, cwd: string): string {
  return existsSync(resolve(cwd, typed)) ? resolve(cwd, typed) : typed;
}

/** Absolute. A baseline that is in neither place is missed in the working directory, where it would be saved. */
export function baselinePath(typed: string, root: string, cwd: string): string {
  const found = resolve(root, inputPath(typed, cwd));
  return existsSync(found) ? found : resolve(cwd, typed);
}

/** What to print before a root-relative path so that a terminal can open it: empty, or ending in `/`. */
export function terminalPrefix(root: string, cwd: string): string {
  const path = pathFrom(cwd, root);
  return childOf(isOutsideRoot(path) && root.length < path.length ? toPosix(root) : path, '');
}
