import type { ReportDiagnostic } from '../findings/diagnostic.ts';
import { IgnoreRules } from './gitignore.ts';
import { ancestorsOf, basename, childOf, dirname, extension, isInside, isOutsideRoot } from './paths.ts';
import type { DirectoryEntry, FileSource } from './project.ts';
import { createTextReader, describeReadError, type ReadText } from './read-text.ts';

export interface WalkedDirectory {
  readonly names: readonly string[];
  readonly rules: IgnoreRules | undefined;
}

export interface WalkedTree {
  readonly paths: string[];
  readonly directories: Map<string, WalkedDirectory>;
  /** From each symbolic link to its target in the project. Files are indexed once, where they really are. */
  readonly links: Map<string, string>;
}

interface WalkOptions {
  readonly source: FileSource;
  readonly readText: ReadText;
  readonly report: ReportDiagnostic;
  readonly onFound: ((paths: readonly string[]) => void) | undefined;
}

type Walk = WalkedTree & WalkOptions;

const PATHS_PER_NOTICE = 128;
const SKIPPED_NAMES: ReadonlySet<string> = new Set([
  'node_modules',
  '.git',
  '.hg',
  '.svn',
  '.jj',
  '.yarn',
  '.pnpm-store',
  '.coppice',
]);
const MAX_DEPTH = 512;

export function walkTree(options: WalkOptions, outerRules: IgnoreRules | undefined): WalkedTree {
  const walk: Walk = { ...options, paths: [], directories: new Map(), links: new Map() };
  visit(walk, '', outerRules, 0);
  return walk;
}

/** Whether a walk from the root enters a directory, as far as the `.gitignore` files on the way tell. */
export function isWalked(source: FileSource, directory: string): boolean {
  const readText = createTextReader(source, () => {});
  let rules: IgnoreRules | undefined;
  return ancestorsOf(directory)
    .slice(0, -1)
    .reverse()
    .every((path) => {
      rules = readRules({ readText }, dirname(path), rules);
      if (SKIPPED_NAMES.has(basename(path))) return false;
      return !rules.ignores(path, basename(path), true) || source.isTracked?.(path, true);
    });
}

function visit(
  walk: Walk,
  directory: string,
  outerRules: IgnoreRules | undefined,
  depth: number,
  isInIgnored = false,
): void {
  const entries = readEntries(walk, directory, depth);
  const hasIgnoreFile = entries.some((entry) => entry.name === '.gitignore' && entry.type === 'file');
  // The ignore rules of a repository end at its submodules.
  const inherited = depth > 0 && entries.some((entry) => entry.name === '.git') ? undefined : outerRules;
  const rules = hasIgnoreFile ? readRules(walk, directory, inherited) : inherited;
  const names: string[] = [];
  walk.directories.set(directory, { names, rules });
  for (const { name, type } of entries) {
    const path = childOf(directory, name);
    if (SKIPPED_NAMES.has(name)) continue;
    const isIgnored = isInIgnored || rules?.ignores(path, name, type === 'directory');
    if (isIgnored && !walk.source.isTracked?.(path, type === 'directory')) continue;
    if (type === 'file') {
      names.push(name);
      addFile(walk, path);
    } else if (type === 'directory') visit(walk, path, rules, depth + 1, isIgnored);
    else if (type === 'link') visitLink(walk, path);
    else if (extension(name) !== '.sock') {
      walk.report({
        code: 'special-file',
        level: 'warning',
        path,
        message: 'Skipped: it is a pipe, a socket or a device.',
      });
    }
  }
}

function addFile({ paths, onFound }: Walk, path: string): void {
  if (paths.push(path) % PATHS_PER_NOTICE === 0) onFound?.(paths.slice(-PATHS_PER_NOTICE));
}

function readEntries(walk: Walk, path: string, depth: number): readonly DirectoryEntry[] {
  let cause = `it is more than ${MAX_DEPTH} levels deep`;
  try {
    if (depth <= MAX_DEPTH) return walk.source.readDirectory(path);
  } catch (error) {
    cause = describeReadError(error);
  }
  walk.report({
    code: 'unreadable-directory',
    level: 'warning',
    path,
    message: `Cannot read the directory: ${cause}.`,
  });
  return [];
}

function readRules(walk: Pick<Walk, 'readText'>, directory: string, outerRules: IgnoreRules | undefined): IgnoreRules {
  const start = directory === '' ? 0 : directory.length + 1;
  return new IgnoreRules(
    walk.readText(childOf(directory, '.gitignore')) ?? '',
    (path) => path.slice(start),
    outerRules,
  );
}

function visitLink({ source, report, links }: Walk, path: string): void {
  const target = source.realPath(path);
  if (target === undefined) {
    report({
      code: 'broken-link',
      level: 'warning',
      path,
      message: 'Skipped: the symbolic link dangles or is part of a loop.',
    });
  } else if (isOutsideRoot(target)) {
    report({
      code: 'outside-link',
      level: 'hint',
      path,
      message: 'Skipped: the symbolic link leads out of the project.',
    });
  } else {
    links.set(path, target);
    if (!isInside(path, target)) return;
    report({
      code: 'link-loop',
      level: 'warning',
      path,
      message: 'Skipped: the symbolic link loops back to a directory that holds it.',
    });
  }
}
