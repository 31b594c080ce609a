import { expect, test } from 'vitest';
import { deadCodeOf } from '../support/dead-code.ts';

async function unusedIn(path: string, text: string, others = {}): Promise<string[]> {
  const lines = await deadCodeOf({ 'src/index.ts': `import './${path}';`, [`src/${path}`]: text, ...others });
  return lines
    .filter((line) => /^unused-(?:import|local) /.test(line))
    .map((line) => line.replace(/^unused-(\w+) \S+/, '$1'));
}

test.each<[string, string, string, string[]]>([
  [
    'imports',
    'a.ts',
    "import a, { b, _c, type D } from 'x'; import * as e from 'y'; b();",
    ['import D', 'import a', 'import e'],
  ],
  ['require', 'a.cjs', "const { a, b } = require('x'); b();", ['import a']],
  ['the head of a chain only', 'a.ts', "import { i } from 'x'; const b = () => i; const a = () => b();", ['local a']],
  ['nothing that a dead export uses', 'a.ts', 'const b = 1; export const a = () => b;', []],
  [
    'inner scopes',
    'a.ts',
    'export function f(p) { const a = 1, b = 2; type T = 1; function g() { g(); } class C {} return b; }',
    ['local C', 'local T', 'local a', 'local g'],
  ],
  [
    'a private name that only another class reads',
    'a.ts',
    'export class A { #a = 1; } export class B { #a = 1; m() { return this.#a; } }',
    ['local A.#a'],
  ],
  ['shadowing', 'a.ts', 'const a = 1; export function f(a) { return a; }', ['local a']],
  [
    'what cannot go',
    'a.ts',
    'export function f(o) { const { a, ...rest } = o; for (const k in o); using r = o; try {} catch (e) {} return rest; }',
    [],
  ],
  [
    'private names',
    'a.ts',
    'export class C { #a = 1; #b = 2; #c() { this.#c(); } m() { return this.#b; } }',
    ['local C.#a', 'local C.#c'],
  ],
  ['the globals of a script', 'a.js', 'function a() {}', []],
  ['eval', 'a.mjs', "const a = 1; eval('a');", []],
  [
    'JSX factories',
    'a.tsx',
    "/** @jsx make */ import React from 'react'; import { make } from 'x'; export default <a />;",
    [],
  ],
  [
    'JSDoc',
    'a.mjs',
    "import { A } from 'x'; /** @param {A} a */ export function f(a) { class B {} /** @type {B} */ let b; return b; }",
    [],
  ],
  ['decorator metadata', 'a.ts', "import { A, Inject } from 'x'; @Inject() class C { constructor(a: A) {} }", []],
  [
    'a created require',
    'a.mjs',
    "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url); require('x');",
    [],
  ],
  ["a linter's excuse", 'a.ts', '// eslint-disable-next-line no-unused-vars\nconst a = 1; export {};', []],
  [
    'a template',
    'a.vue',
    '<script setup>import MyBox from "x"; const a = 1, b = 2;</script><template lang="pug">my-box {{ a }}</template>',
    ['local b'],
  ],
  ["Astro's props", 'a.astro', '---\ninterface Props {}\n---\n<p />', []],
])('%s', async (_, path, text, expected) => expect(await unusedIn(path, text)).toEqual(expected));

test("the tsconfig's JSX factory is used", async () => {
  const tsconfig = { 'tsconfig.json': '{ "compilerOptions": { "jsxFactory": "own.make" } }' };
  expect(await unusedIn('a.tsx', "import own from 'x'; export default <a />;", tsconfig)).toEqual([]);
});
