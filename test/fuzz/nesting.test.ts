import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseEstree } from '../../src/extract/syntax/estree.ts';
import { hasTooFewMarksToNest } from '../../src/extract/syntax/nesting/marks.ts';
import { findSuspectNesting } from '../../src/extract/syntax/nesting/scan.ts';
import { fuzzing } from '../support/fuzz.ts';

const LIMITS = { depth: 40, chain: 40 };

/** What would open a literal or close a bracket, if the scan took it for code. */
const bait = fc.constantFrom("'", '"', '`', '[/*]', '[//]', '[)]', '[\\]}]', '\\/', 'a');
const PLAIN = [
  'x = /@/',
  'if (a) /@/.test(b)',
  'f(/@/g, a / b, c[0] / 2, d++ / 2, e! / 2, f.in / 2)',
  'x = typeof /@/',
  'x = `${/@/}\\``',
  'x = <a b="\\">it\'s ` /* {/@/} <c<T> d={1} // e\n/></a>',
  'x = <T,>(a: T) => a < b',
  '// @',
];
const AMBIGUOUS = ['{} /@/', 'x = {} / 1', 'let y\n/@/', 'let z: <T>(a: T) => T', "x = <T>(it's)</T>", 'x = 1. in /@/'];
const decoysOf = (forms: string[]) =>
  fc
    .array(fc.tuple(fc.constantFrom(...forms), bait), { maxLength: 3 })
    .map((pairs) => pairs.map(([form, text]) => `${form.replace('@', text)}\n;`).join(''));

/** `@` is the part within. */
const STATEMENTS = ['{@}', 'if (a) @', 'if (a) b, c; else @', 'if (a) b\nelse\n@', 'for (;;)\n@', 'do @ while (a);'];
const EXPRESSIONS = [
  '[a, @]',
  'f(@)',
  'a =>\n@',
  'a ? b :\n@',
  'cased = @',
  '`${@}`',
  '<a>"{@}"</a>',
  'a < b ? c > d : @',
];
const OPERANDS = ['! @', '- @', 'typeof\n@', 'void @', 'await\n@', '@ + a', '@ as\nA', '@\n.b', '@`a`'];

const nest = (forms: string[], core: string) =>
  fc.array(fc.constantFrom(...forms), { minLength: 1, maxLength: 3 }).map((chosen) => (depth: number) => {
    let text = core;
    for (let level = 0; level < depth; level++) text = chosen[level % chosen.length].replace('@', () => text);
    return text;
  });
const nests = fc.oneof(nest(STATEMENTS, 'a;'), nest(EXPRESSIONS, 'a'), ...OPERANDS.map((form) => nest([form], 'a')));

test('no literal or comment hides nesting from the scan', () => {
  const decoys = decoysOf([...PLAIN, ...AMBIGUOUS]);
  const property = fc.property(decoys, nests, decoys, (before, nested, after) => {
    const text = `${before}${nested(50)};${after}`;
    expect(parseEstree('a.tsx', text).problem).toBeUndefined();
    expect(findSuspectNesting(text, 'tsx', LIMITS)).toBeDefined();
  });
  fc.assert(property, fuzzing(1, 1000));
});

test('long shallow code needs no trial parse', () => {
  const property = fc.property(decoysOf(PLAIN), nests, (decoys, nested) => {
    expect(findSuspectNesting(`${decoys}${nested(3)}\n;`.repeat(50), 'tsx', LIMITS)).toBeUndefined();
  });
  fc.assert(property, fuzzing(2, 300));
});

test('the count of marks clears no deep text', () => {
  fc.assert(
    fc.property(nests, (nested) => !hasTooFewMarksToNest(nested(3100))),
    fuzzing(3, 20),
  );
});

test('a comment in a tag needs no trial parse', () => {
  expect(findSuspectNesting(';<A /* why */ b="c" />', 'tsx', LIMITS)).toBeUndefined();
  expect(findSuspectNesting(';<T /* why */ extends U>() => 1', 'tsx', LIMITS)).toBeDefined();
});
