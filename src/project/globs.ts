import picomatch from 'picomatch';
import { expandBraces } from './braces.ts';
import { extension } from './paths.ts';
import { remember } from './remember.ts';

export type PathTest = (path: string) => boolean;

const MAX_GLOB_LENGTH = 4096;
const MAGIC = /[*?[\]{}()\\]/;
const GLOB_SYNTAX = /[*?[{\\]|[!+@]\(|\([^)]*\|/;
/** `dir/`, then `**` and a slash or not, then a name with at most one star. */
const SIMPLE_GLOB = /^((?:[^*?[\]{}()\\]*\/)?)(\*\*\/)?([^*?[\]{}()\\/]*)(?:(\*)([^*?[\]{}()\\/]*))?$/;
const LITERAL_TAIL = /[^*?[\]{}()\\/]*$/;
/** `app/(shop)/page.tsx` names a directory; `@(a)` and `(a|b)` are patterns. */
const PLAIN_PARENTHESES = /(?<![!+@*?\\])\(([^()|]*)\)(?![?+])/g;

export function isGlob(text: string): boolean {
  return GLOB_SYNTAX.test(text);
}

/** A glob that matches just this path. */
export function escapeGlob(path: string): string {
  return path.replace(/[?[\]{}()]/g, '\\$&');
}

/** A path matches when some glob does and no `!glob` does. Dot files match. Nothing is compiled before the first call. */
export function compileGlobs(globs: readonly string[]): PathTest {
  let test: PathTest | undefined;
  return (path) => (test ??= compileWithExclusions(globs))(path);
}

/** The globs with braces expanded and separators made `/`, the `!` ones apart. One beyond the limits matches nothing. */
export function expandGlobs(globs: readonly string[]): { included: string[]; excluded: string[] } {
  const included: string[] = [];
  const excluded: string[] = [];
  for (const glob of globs) {
    const isExclusion = glob.startsWith('!') && !glob.startsWith('!(');
    const expanded = expand(isExclusion ? glob.slice(1) : glob) ?? [];
    (isExclusion ? excluded : included).push(...expanded);
  }
  return { included, excluded };
}

/** Whether a glob is longer than 4,096 characters or its braces give more than 1,024 globs. */
export function exceedsGlobLimits(glob: string): boolean {
  return expand(glob) === undefined;
}

/** The leading directories that hold no pattern, and the rest. */
export function splitGlob(glob: string): { base: string; rest: string } {
  const firstPattern = glob.search(GLOB_SYNTAX);
  const slash = glob.lastIndexOf('/', firstPattern < 0 ? glob.length : firstPattern);
  return { base: glob.slice(0, Math.max(slash, 0)), rest: glob.slice(slash + 1) };
}

/** Matches any of the globs that `expandGlobs` gave. */
export function compileExpanded(globs: readonly string[]): PathTest {
  // A file may be named like a pattern: `pages/[id].tsx`.
  const literals = new Set(globs);
  const byExtension = new Map<string, PathTest[]>();
  const general: PathTest[] = [];
  for (const glob of literals) {
    if (!MAGIC.test(glob)) continue;
    const tail = LITERAL_TAIL.exec(glob)?.[0] ?? '';
    const test = compileSimple(glob) ?? compileGeneral(glob, tail);
    const key = extension(`_${tail}`);
    if (key === '') general.push(test);
    else remember(byExtension, key, () => []).push(test);
  }
  return (path) =>
    literals.has(path) ||
    passesAny(general, path) ||
    (byExtension.size > 0 && passesAny(byExtension.get(path.slice(path.lastIndexOf('.'))), path));
}

function passesAny(tests: readonly PathTest[] | undefined, path: string): boolean {
  if (tests) for (const test of tests) if (test(path)) return true;
  return false;
}

function compileWithExclusions(globs: readonly string[]): PathTest {
  const { included, excluded } = expandGlobs(globs);
  const isIncluded = compileExpanded(included);
  if (excluded.length === 0) return isIncluded;
  const isExcluded = compileExpanded(excluded);
  return (path) => isIncluded(path) && !isExcluded(path);
}

function expand(glob: string): string[] | undefined {
  if (glob.length > MAX_GLOB_LENGTH) return undefined;
  return expandBraces(withSlashes(glob))?.map((option) => option.replace(/^(?:\.\/)+/, '').replaceAll('//', '/'));
}

/** A backslash separates, as in `src\**\*.ts`, unless it escapes a bracket, as in `pages/\[id\].tsx`. */
function withSlashes(glob: string): string {
  if (!glob.includes('\\')) return glob;
  const hasEscapes = glob.includes('/') || /\\[\])}]/.test(glob);
  return glob.replace(hasEscapes ? /\\(?![?[\]{}()!+@|])/g : /\\/g, '/');
}

function compileSimple(glob: string): PathTest | undefined {
  const parts = SIMPLE_GLOB.exec(glob);
  if (!parts) return compileSubtree(glob);
  const [, base = '', anyDepth, head = '', star, tail = ''] = parts;
  return (path) => {
    if (!path.endsWith(tail) || !path.startsWith(base)) return false;
    const nameStart = path.lastIndexOf('/') + 1;
    if (!anyDepth && nameStart !== base.length) return false;
    const spare = path.length - nameStart - head.length - tail.length;
    return (star ? spare >= 0 && path !== '' : spare === 0) && path.startsWith(head, nameStart);
  };
}

function compileSubtree(glob: string): PathTest | undefined {
  if (glob === '**') return () => true;
  const directory = glob.slice(0, -3);
  if (!glob.endsWith('/**') || MAGIC.test(directory)) return undefined;
  const prefix = `${directory}/`;
  return (path) => path.startsWith(prefix) || path === directory;
}

function compileGeneral(glob: string, tail: string): PathTest {
  const { base } = splitGlob(glob);
  const directory = /\*\*\/([\w.-]+)\//.exec(glob)?.[1] ?? '';
  const required = glob.includes('(') ? '' : directory;
  let test: PathTest | undefined;
  return (path) =>
    path.endsWith(tail) && path.startsWith(base) && path.includes(required) && (test ??= withPicomatch(glob))(path);
}

function withPicomatch(glob: string): PathTest {
  try {
    // Without `posix`, `[!_]` matches `!` and `_`.
    const options = { dot: true, nobrace: true, posix: true, windows: false };
    const expression = picomatch.makeRe(glob.replace(PLAIN_PARENTHESES, '\\($1\\)'), options);
    return (path) => expression.test(path);
  } catch {
    return () => false;
  }
}
