import { compileGlobs } from '../project/globs.ts';
import { regExpOf } from './sections/patterns.ts';

type Test = (text: string) => boolean;

/** Config lists never change, so each is compiled once, on first use. */
function compiledOnce(
  compile: (patterns: readonly string[]) => Test,
): (patterns: readonly string[], text: string) => boolean {
  const tests = new WeakMap<readonly string[], Test>();
  return (patterns, text) => {
    if (patterns.length === 0) return false;
    let test = tests.get(patterns);
    if (!test) tests.set(patterns, (test = compile(patterns)));
    return test(text);
  };
}

const isNegated = (glob: string): boolean => glob.startsWith('!') && !glob.startsWith('!(');

/** Whether a path matches one of a config list's `!` globs. */
export const isExcludedBy = compiledOnce((globs) => compileGlobs(globs.filter(isNegated).map((glob) => glob.slice(1))));

/** Whether a path matches one of a config list's globs and none of its `!` globs. */
export const matchesPath = compiledOnce(compileGlobs);

/** Whether a name is in a list such as `ignoreDependencies`: exactly, by `*`, or by a `/regular expression/`. */
export const matchesName = compiledOnce((patterns) => {
  const exact = new Set(patterns);
  const expressions = patterns.flatMap(
    (pattern) => regExpOf(pattern) ?? (pattern.includes('*') ? wildcard(pattern) : []),
  );
  return (name) => exact.has(name) || expressions.some((expression) => expression.test(name));
});

export function wildcard(pattern: string): RegExp {
  const parts = pattern.split(/\*+/).map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'));
  return new RegExp(`^${parts.join('.*')}$`, 's');
}

/** `wildcard` without the cost of compiling a RegExp. */
export function wildcardTest(pattern: string): Test {
  const [first = '', ...others] = pattern.split('*');
  const last = others.pop();
  if (last === undefined) return (text) => text === first;
  return (text) => {
    let position = first.length;
    for (const part of others) {
      const found = text.indexOf(part, position);
      if (found < 0) return false;
      position = found + part.length;
    }
    return text.startsWith(first) && text.endsWith(last) && position + last.length <= text.length;
  };
}
