import { describe, expect, test } from 'vitest';
import type { Diagnostic } from '../../src/findings/diagnostic.ts';
import { projectPath } from '../../src/plugins/evaluate/absolute-paths.ts';
import { createEvaluator } from '../../src/plugins/evaluate/evaluator.ts';
import { safeRegex } from '../../src/plugins/evaluate/regexes.ts';
import { loadProject } from '../../src/project/load-project.ts';
import { writeProject } from '../support/temp-project.ts';

function open(files: Record<string, string>) {
  const diagnostics: Diagnostic[] = [];
  const report = (diagnostic: Diagnostic) => void diagnostics.push(diagnostic);
  return { evaluator: createEvaluator(loadProject(writeProject(files), { report }), report), diagnostics };
}

const NEIGHBOURS = {
  'package.json': '{ "workspaces": ["shared"], "source": "from-manifest" }',
  'shared/package.json': '{ "name": "@acme/config", "exports": { "./base": "./base.ts" } }',
  'shared/base.ts': 'export const base = { x: "from-workspace" };',
  'app/names.ts': 'export * from "./more.js"; export default "first";',
  'app/more.ts': 'export const second = "second";',
  'app/old.cjs': 'exports.x = "from-cjs";',
  'app/pages/a.ts': '',
  'app/pages/b.ts': '',
};

/** The paths in `x`, with `?` for an unknown part. */
function read(code: string): string[] {
  const value = open({ ...NEIGHBOURS, 'app/tool.config.ts': code })
    .evaluator.read('app/tool.config.ts', 'app')
    .get('x')
    .values();
  return [...value.strings().map((text) => projectPath('', text)), ...(value.hasUnknown() ? ['?'] : [])].sort();
}

describe('works out', () => {
  test.each([
    ['constants and templates', 'const a = "a" as const; export default { x: `${a}/` + "b" } satisfies object', 'a/b'],
    ['spreads', 'const base = { x: "old" }; export default { ...base, x: [...["a"], "b"] }', 'a b'],
    ['a spread that may be empty', 'export default { x: "a", ...(process.env.CI && { x: "b" }) }', 'a b'],
    [
      'destructuring',
      'const { a: [b], c = "c", ...r } = { a: ["b"], d: "d" }; export default { x: [b, c, r.d] }',
      'b c d',
    ],
    ['imports', 'import first, { second } from "./names"; export default { x: [first, second] }', 'first second'],
    [
      'require',
      'module.exports = { x: [require("./old.cjs").x, require("../package.json").source] }',
      'from-cjs from-manifest',
    ],
    ['a workspace package', 'import { base } from "@acme/config/base"; export default base', 'from-workspace'],
    ['wrappers', 'import { withX } from "x"; import mdx from "mdx"; export default mdx()(withX({ x: "a" }))', 'a'],
    ['a reassigned config', 'import w from "w"; let c = { x: "a" }; c = w(c); export default c', 'a'],
    [
      'config functions',
      'import { defineConfig } from "t"; export default defineConfig(async ({ mode }) => { if (mode === "a") return { x: "a" }; return { x: "b" }; })',
      'a b',
    ],
    ['a known condition', 'const make = (kind) => ({ x: kind === "a" ? "a" : "b" }); export default make("a")', 'a'],
    ['merge helpers', 'import { merge } from "m"; export default merge({ x: ["a"] }, { x: ["b"] })', 'a b'],
    [
      'later writes',
      'const c = { x: {} }; c.x.a = "a"; if (process.env.B) Object.assign(c.x, { b: "b" }); export default c',
      'a b',
    ],
    ['writes to the argument', 'module.exports = (config) => { config.set({ x: "a" }); }', 'a'],
    ['loops', 'const x = []; for (const n of ["a", "b"]) x.push(n + ".js"); export default { x }', 'a.js b.js'],
    [
      'array methods',
      'export default { x: ["a", "_b", false].filter(Boolean).filter((n) => !n.startsWith("_")).map((n) => n + 1).concat("c") }',
      'a1 c',
    ],
    [
      'paths',
      'import path from "node:path"; export default { x: [path.join(__dirname, "../a"), path.resolve("b"), process.cwd()] }',
      'a app app/b',
    ],
    [
      'URLs',
      'import { fileURLToPath } from "url"; export default { x: [fileURLToPath(new URL("./a", import.meta.url)), new URL("..", import.meta.url).pathname + "b"] }',
      'app/a b',
    ],
    [
      'require.resolve',
      'const { dirname } = require("path"); module.exports = { x: [require.resolve("./a"), dirname(require.resolve("pkg/package.json"))] }',
      'app/a pkg',
    ],
    [
      'directory listings',
      'import fs from "fs"; export default { x: Object.fromEntries(fs.readdirSync("pages").map((n) => [n, n])) }',
      'a.ts b.ts',
    ],
    ['globs', 'import glob from "fast-glob"; export default { x: glob.sync("pages/*.ts") }', 'pages/a.ts pages/b.ts'],
    ['a value from before a write', 'let a = "a"; const c = { x: a }; a = "b"; export default c', 'a'],
    [
      'a config built from its old self',
      'let c = { x: ["a"] }; c = { ...c, x: [...c.x, "b"] }; export default c',
      'a b',
    ],
    [
      'a write after an early return',
      'export default () => { let x = "a"; (() => { if (process.env.A) return; x = "b"; })(); return { x }; }',
      'a b',
    ],
    ['an index into a conditional list', 'export default { x: [process.env.A && "a", "b"].filter(Boolean)[0] }', 'a b'],
    ['an unknown beside a default', 'export default { x: process.env.ENTRY ?? "a" }', '? a'],
    ['a missing import as unknown', 'import base from "./generated"; export default { ...base }', '?'],
  ])('%s', (_name, code, expected) => expect(read(code).join(' ')).toBe(expected));
});

describe('gives up, and ends, on', () => {
  test.each([
    ['a cycle', 'const a = b, b = a; export default { x: a }'],
    ['endless recursion', 'const f = (n) => f(n) + f(n); export default { x: f(1) }'],
    ['a function that returns itself', 'const f = () => f; export default { x: f }'],
    ['a growing string', `let s = "ab"; ${'s = s + s;'.repeat(40)} export default { x: s }`],
    ['a growing array', `let a = [1]; ${'a = [...a, ...a];'.repeat(40)} export default { x: a }`],
    ['a long chain', `export default { x: ${'"a" + '.repeat(1000)}"a" }`],
    ['a syntax error', 'export default {'],
  ])('%s', (_name, code) => expect(read(code)).toContain('?'));
});

test.each([
  ['a.json', '{ /* note */ "x": ["a"], }'],
  ['a.json5', "{ x: ['a'] } // note"],
  ['a.yml', 'x:\n  - a\n'],
  ['a.toml', 'x = ["a"]'],
  ['.arc', 'x: [a]'],
])('reads %s', (path, text) => {
  expect(
    open({ [path]: text })
      .evaluator.read(path, '')
      .toData(),
  ).toEqual({ x: ['a'] });
});

test('a broken data file is unknown, with a diagnostic', () => {
  const { evaluator, diagnostics } = open({ 'a.toml': 'x = [' });
  expect(evaluator.read('a.toml', '').get('x').hasUnknown()).toBe(true);
  expect(diagnostics).toMatchObject([{ code: 'invalid-tool-config', path: 'a.toml' }]);
});

test('finds calls inside functions, under any local name', () => {
  const code =
    'import { DataSource as Source } from "orm"; export function open() { const dir = "a"; return new Source({ x: dir + "/b" }); }';
  const [call] = open({ 'db.ts': code }).evaluator.callsIn('db.ts', '', 'orm');
  expect([call.name, call.argument(0).get('x').string()]).toEqual(['DataSource', 'a/b']);
});

test('refuses a regular expression that could stall', () => {
  expect(safeRegex('(a+)+$')).toBeUndefined();
  expect(safeRegex('(/__tests__/.*|(\\.|/)(test|spec))\\.[jt]sx?$')).toBeInstanceOf(RegExp);
});
