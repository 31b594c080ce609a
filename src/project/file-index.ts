import { compileExpanded, expandGlobs, isGlob, type PathTest, splitGlob } from './globs.ts';
import {
  ancestorsOf,
  basename,
  childOf,
  dirname,
  isInside,
  isOutsideRoot,
  join,
  normalize,
  relative,
} from './paths.ts';
import type { FileIndex } from './project.ts';
import { remember } from './remember.ts';
import type { WalkedTree } from './walk.ts';

/** The globs that share their fixed leading directories. */
interface GlobGroup {
  readonly base: string;
  /** Set when no glob holds a pattern. */
  readonly names: readonly string[] | undefined;
  readonly isDeep: boolean;
  readonly test: PathTest;
}

interface GlobPlan {
  readonly included: readonly GlobGroup[];
  readonly excluded: readonly GlobGroup[];
}

const MAX_LINK_HOPS = 16;

export class WalkedFileIndex implements FileIndex {
  readonly paths: readonly string[];
  readonly #tree: WalkedTree;
  readonly #pathSet: ReadonlySet<string>;
  /** The directories that hold a link at any depth. */
  readonly #aboveLinks: ReadonlySet<string>;
  /** Every workspace asks for the same globs. */
  readonly #plans = new Map<string, GlobPlan>();

  constructor(tree: WalkedTree) {
    this.#tree = tree;
    this.paths = tree.paths.sort();
    this.#pathSet = new Set(tree.paths);
    this.#aboveLinks = new Set([...tree.links.keys()].flatMap((link) => ancestorsOf(dirname(link))));
  }

  has(path: string): boolean {
    return this.#pathSet.has(path);
  }

  hasDirectory(directory: string): boolean {
    return this.#tree.directories.has(directory);
  }

  namesIn(directory: string): readonly string[] {
    return this.#tree.directories.get(directory)?.names ?? [];
  }

  under(directory: string): readonly string[] {
    if (directory === '') return this.paths;
    // `0` is the character after `/`.
    return this.paths.slice(this.#firstFrom(`${directory}/`), this.#firstFrom(`${directory}0`));
  }

  match(directory: string, globs: readonly string[]): string[] {
    const { included, excluded } = this.#planOf(globs);
    const from = normalize(directory);
    let matches: string[] = [];
    for (const group of included) this.#addMatches(matches, group.base === '' ? from : join(from, group.base), group);
    for (const group of matches.length > 0 ? excluded : []) {
      const base = join(directory, group.base);
      matches = matches.filter((path) => !excludes(group, base, path));
    }
    if (matches.length > 0 && this.#tree.links.size > 0)
      matches = matches.map((path) => this.followLinks(path)).filter((path) => this.has(path));
    return matches.length > 1 ? [...new Set(matches)].sort() : matches;
  }

  isGitIgnored(path: string): boolean {
    if (isOutsideRoot(path) || this.has(path) || this.hasDirectory(path)) return false;
    const unwalked = [path];
    while (!this.hasDirectory(dirname(unwalked[0]))) unwalked.unshift(dirname(unwalked[0]));
    const { rules } = this.#tree.directories.get(dirname(unwalked[0]))!;
    // A last segment without a dot may be a directory, as in `./generated` for `generated/index.ts`.
    const isDirectory = (each: string): boolean => each !== path || !basename(path).includes('.', 1);
    return unwalked.some((each) => rules?.ignores(each, basename(each), isDirectory(each)));
  }

  followLinks(path: string): string {
    const { links } = this.#tree;
    let current = path;
    for (let hops = 0; links.size > 0 && hops < MAX_LINK_HOPS && !this.has(current); hops++) {
      // No directory that was walked lies behind a link.
      let link = current;
      while (!links.has(link) && !this.hasDirectory(link)) link = dirname(link);
      if (!links.has(link)) break;
      current = join(links.get(link) ?? '', relative(link, current));
    }
    return current;
  }

  #planOf(globs: readonly string[]): GlobPlan {
    const key = globs.join('\0');
    let plan = this.#plans.get(key);
    if (!plan) {
      const { included, excluded } = expandGlobs(globs);
      plan = { included: groupByBase(included), excluded: groupByBase(excluded) };
      this.#plans.set(key, plan);
    }
    return plan;
  }

  #addMatches(matches: string[], writtenBase: string, { names, isDeep, test }: GlobGroup): void {
    const base = this.hasDirectory(writtenBase) ? writtenBase : this.followLinks(writtenBase);
    const present = this.#tree.directories.get(base)?.names;
    if (!present) return;
    const start = base === '' ? 0 : base.length + 1;
    const deeper = isDeep ? this.under(base) : [];
    for (const path of deeper) if (test(path.slice(start))) matches.push(path);
    for (const path of this.#linkedPathsUnder(base)) if (test(path.slice(start))) matches.push(path);
    if (isDeep) return;
    // Braces make dozens of names, and a path that is put together has to be hashed before it can be looked up.
    const found =
      names && names.length * 4 < present.length
        ? names.filter((name) => this.has(childOf(base, name)))
        : present.filter(test);
    for (const name of found) matches.push(childOf(base, name));
  }

  /** The files that links show below a directory, spelled through the link. */
  #linkedPathsUnder(directory: string): string[] {
    const paths: string[] = [];
    if (!this.#aboveLinks.has(directory)) return paths;
    for (const [link, target] of this.#tree.links) {
      if (!isInside(dirname(link), directory) || isInside(link, target)) continue;
      paths.push(link);
      for (const path of this.under(target)) paths.push(link + path.slice(target.length));
    }
    return paths;
  }

  #firstFrom(bound: string): number {
    let [low, high] = [0, this.paths.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.paths[middle] ?? '') < bound) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

/** `!**` and what follows it also applies to the files that a climbing glob found above the directory. */
function excludes(group: GlobGroup, base: string, path: string): boolean {
  if (isInside(path, base)) return group.test(relative(base, path));
  return group.base === '' && group.isDeep && group.test(relative(base, path).replace(/^(?:\.\.\/)+/, '_/'));
}

function groupByBase(globs: readonly string[]): GlobGroup[] {
  const restsByBase = new Map<string, string[]>();
  for (const glob of globs) {
    const { base, rest } = splitGlob(glob);
    remember(restsByBase, base, () => []).push(rest);
  }
  return [...restsByBase].map(([base, rests]) => ({
    base,
    names: rests.some(isGlob) ? undefined : rests,
    isDeep: rests.some((rest) => rest.includes('/') || rest.includes('**')),
    test: compileExpanded(rests),
  }));
}
