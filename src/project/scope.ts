import { escapeGlob } from './globs.ts';
import { isInside, join } from './paths.ts';

/** The part of a project that a run was pointed at. All of the project is still analyzed. */
export interface Scope {
  /** Files and folders. */
  readonly paths: readonly string[];
  /** Where the paths and fingerprints of machine formats start: the one folder that was named, or else the root. */
  readonly base: string;
  /** The nearest package that holds all the paths. */
  readonly home: string;
}

export function isInScope(scope: Scope | undefined, path: string): boolean {
  return scope?.paths.some((each) => isInside(path, each)) ?? true;
}

/** Whether a folder lies in the scope or holds a part of it. */
export function overlapsScope(scope: Scope | undefined, folder: string): boolean {
  return scope?.paths.some((each) => isInside(folder, each) || isInside(each, folder)) ?? true;
}

/** Whether a package lies in the scope, or is one of those nearest around it. */
export function isPackageOfScope(scope: Scope | undefined, directory: string): boolean {
  return overlapsScope(scope, directory) && isInside(directory, scope?.home ?? '');
}

/** A glob that was written for a folder, as it reads from the root. */
export function globUnder(folder: string, glob: string): string {
  if (folder === '') return glob;
  const [, negation, climb, rest] = /^(!(?!\())?((?:\.\.?(?:\/|$))*)(.*)$/s.exec(glob)!;
  return (negation ?? '') + [escapeGlob(join(folder, climb)), rest].filter(Boolean).join('/');
}
