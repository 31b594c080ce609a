/** Stands in a word for text that only the run could tell, such as `$1`. */
export const UNKNOWN = '\u0000';
/** Starts a word that is a path from the project's root, such as `$GITHUB_WORKSPACE/a.js`. */
export const ROOT = '\u0001';
/** Stands between the words of `$@`. */
export const WORD_BREAK = '\u0002';

// `a=$a$a` doubles with every line.
const MAX_VALUE_LENGTH = 4096;

export function isKnown(word: string): boolean {
  return !word.includes(UNKNOWN);
}

export function valueOf(name: string, variables: ReadonlyMap<string, string>): string {
  const value = variables.get(name) ?? (name === 'PWD' ? '.' : UNKNOWN);
  return value.length > MAX_VALUE_LENGTH ? UNKNOWN : value;
}

/** `$1`, `$2` and `$@`, for a script or a function that is given these arguments. */
export function positionalParameters(argv: readonly string[]): [name: string, value: string][] {
  const all = argv.length > 0 ? argv.join(WORD_BREAK) : UNKNOWN;
  return [...argv.map((word, index): [string, string] => [String(index + 1), word]), ['@', all], ['*', all]];
}

/** The value of `${body}`. An unset variable takes its default. */
export function expandBraces(body: string, variables: ReadonlyMap<string, string>): string {
  const [, name, rest = ''] = /^(\w+|[@*])(?:\[[0@*]\])?(.*)$/s.exec(body) ?? [];
  if (name === undefined) return UNKNOWN;
  const value = valueOf(name, variables);
  if (rest === '') return value;
  if (rest === '%/*') return directoryOf(value);
  const fallback = /^:?[-=]([^$`"']+)$/.exec(rest)?.[1];
  if (fallback === undefined) return UNKNOWN;
  return isKnown(value) ? value : fallback;
}

/** What `$(…)` prints, for the idioms by which scripts find their own files. */
export function outputOf(commands: readonly (readonly string[])[]): string {
  const [first = [], second] = commands.map((words) => words.filter((word) => word !== '--' && word !== '-P'));
  const [program, operand = UNKNOWN] = first;
  if (second) return program === 'cd' && second[0] === 'pwd' ? operand : UNKNOWN;
  if (program === 'pwd') return '.';
  if (program === 'dirname') return directoryOf(operand);
  if (program === 'realpath' || program === 'readlink' || program === 'which') return first.at(-1) ?? UNKNOWN;
  if (program === 'git' && first.includes('--show-toplevel')) return ROOT;
  return operand === 'bin' ? `node_modules/.bin/${first[2] ?? ''}` : UNKNOWN;
}

function directoryOf(path: string): string {
  if (!isKnown(path)) return UNKNOWN;
  return path.includes('/') ? path.slice(0, path.lastIndexOf('/')) : '.';
}
