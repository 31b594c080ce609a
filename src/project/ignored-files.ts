import { createRequire } from 'node:module';
import { join } from 'node:path';
import type FastGlob from 'fast-glob';
import { childOf, isOutsideRoot } from './paths.ts';
import type { Project } from './project.ts';

/** The index leaves git-ignored directories out, so a glob into one is matched on disk: `./generated/*.ts`. */
export function matchIgnoredFiles(project: Project, directory: string, globs: readonly string[]): string[] {
  const isOutOfReach = isOutsideRoot(directory) || /(?:^|\/)node_modules(?:\/|$)/.test(directory);
  if (isOutOfReach || project.files.hasDirectory(directory) || project.source.typeOf(directory) !== 'directory')
    return [];
  project.source.noteBypass?.();
  const fastGlob = createRequire(import.meta.url)('fast-glob') as typeof FastGlob;
  const options = { cwd: join(project.root, directory), dot: true, followSymbolicLinks: false, suppressErrors: true };
  const found = fastGlob.sync([...globs], { ...options, ignore: ['**/node_modules/**'] });
  return found.map((path) => childOf(directory, path)).sort();
}
