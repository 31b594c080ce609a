// A path that the user types starts at the working directory if something is there, and else at the base or the root.
import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathFrom, pathWithin } from '../../project/disk-paths.ts';
import { baseFolderOf, type Location } from '../../project/locate.ts';
import { isGlob, splitGlob } from '../../project/globs.ts';

function placesOf(typed: string, location: Location, cwd: string): string[] {
  return [cwd, baseFolderOf(location), location.root].map((folder) => resolve(folder, typed));
}

/** For a file of the project, or a glob. Relative to the root. */
export function pathInProject(typed: string, location: Location, cwd: string): string {
  const { root } = location;
  const fixed = isGlob(typed) ? splitGlob(typed).base : '';
  for (const sought of fixed === '' ? [typed] : [typed, fixed]) {
    for (const path of placesOf(sought, location, cwd)) {
      // The root has its links resolved, and the way to it may have one, as `/tmp` does on macOS.
      const inside = existsSync(path) ? (pathWithin(root, path) ?? pathWithin(root, realpathSync(path))) : undefined;
      if (inside !== undefined) return pathFrom(root, resolve(root, inside, `.${typed.slice(sought.length)}`));
    }
  }
  return pathFrom(root, resolve(baseFolderOf(location), typed));
}

/** For a file to read, such as coverage or a baseline. Absolute. One that is nowhere is missed in the working directory. */
export function inputPath(typed: string, location: Location, cwd: string): string {
  return placesOf(typed, location, cwd).find((path) => existsSync(path)) ?? resolve(cwd, typed);
}
