import { describe, expect, test } from 'vitest';
import { unpackSpans } from '../../src/extract/tokens/token-spans.ts';
import { resolveConfig } from '../../src/config/config.ts';
import { tokenOptionsOf } from '../../src/dupes/settings.ts';
import { Parser } from '../../src/extract/syntax/parser.ts';
import { Tokenizer } from '../../src/extract/tokens/tokenizer.ts';

const parser = new Parser();
const tokenizer = new Tokenizer();

function tokenize(text: string, duplicates: object = {}) {
  const { tree, problem } = parser.parse(text, 'tsx');
  expect(problem).toBeUndefined();
  return tokenizer.tokenize(tree, tokenOptionsOf(resolveConfig({ duplicates })));
}

function spell(text: string): string {
  const { starts, ends } = unpackSpans(tokenize(text, { mode: 'strict' }));
  return Array.from(starts, (start, index) => text.slice(start, ends[index])).join('·');
}

const hashesOf = (text: string, duplicates: object) => [...tokenize(text, duplicates).hashes];

test.each([
  ['a ??= b?.c !== -1.5 ? [...d] : () => 0;', 'a·??=·b·?.·c·!==·-·1.5·?·[·...·d·]·:·(·)·=>·0·;'],
  ['a = b / c + /[/"]\\//g // it\'s', 'a·=·b·/·c·+·/[/"]\\//g'],
  ['`a${{ b: `}` }}c${d}\\``', '`a${·{·b·:·`}`·}·}c${·d·}\\``'],
  ['<a b="\\">\n  it\'s // text {/* c */}</a>', '<·a·b·=·"\\"·>·it\'s // text·{·}·<·/·a·>'],
  ['class 木 { #a\u00a0= "😀" }', 'class·木·{·#a·=·"😀"·}'],
  ['#!/bin/node\nimport a from "a"; const { b } = require("b").c; export * from "d"; export { a }; e', 'e'],
  [
    'f([1, 2], [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, -15])',
    'f·(·[·1·,·2·]·,·[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, -15]·)',
  ],
])('splits %s', (text, expected) => expect(spell(text)).toBe(expected));

describe('each mode ignores what the one before tells apart', () => {
  test.each([
    ['strict', 'mild', `f("it's", [a,],);`, `f('it\\'s', [a])`],
    ['strict', 'mild', 'interface A { a: 1, b: 2 }', 'interface A { a: 1; b: 2; }'],
    ['mild', 'weak', 'f("a", `b${c}`, <p>d</p>)', 'f("e", `f${c}`, <p>g</p>)'],
    ['weak', 'semantic', 'a.b(1)', 'c.d(2.5)'],
  ])('%s and %s: %s', (stricter, looser, one, other) => {
    expect(hashesOf(one, { mode: stricter })).not.toEqual(hashesOf(other, { mode: stricter }));
    expect(hashesOf(one, { mode: looser })).toEqual(hashesOf(other, { mode: looser }));
  });
});

test('tables with other values are other tokens', () => {
  const table = (last: number) => `f([${'1, '.repeat(20)}${last}])`;
  expect(hashesOf(table(1), {})).not.toEqual(hashesOf(table(2), {}));
});

test.each([
  ['function f<T>(this: A, a?: T, ...b: T[]): a is B { return g<T>(a!) }', 'function f(a, ...b) { return g(a) }'],
  ['const a = (b as B).c satisfies C as const', 'const a = b.c'],
  [
    'export interface A {} export type B = 1; declare const c: C; function f(): void; function f() {}',
    'function f() {}',
  ],
  [
    'class A extends B<C> implements D, E { private static readonly a?: A; constructor(@I() public b: B) {} }',
    'class A extends B { static a; constructor(@I() b) {} }',
  ],
])('strips the types of %s', (typed, plain) => {
  expect(hashesOf(typed, { crossLanguage: true })).toEqual(hashesOf(plain, {}));
});

test('positions survive wide gaps and long tokens', () => {
  const words = ['a', 'b'.repeat(15), 'c'.repeat(16), 'd'.repeat(300), 'e'];
  const text = [0, 15, 16, 300].flatMap((gap) => words.map((word) => `${' '.repeat(gap)}${word};`)).join('');
  const { starts, ends } = unpackSpans(tokenize(text, { mode: 'strict' }));
  expect(Array.from(starts, (start, at) => text.slice(start, ends[at]))).toEqual(text.match(/\w+|;/g));
});
