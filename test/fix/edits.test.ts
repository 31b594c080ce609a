import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.ts';
import { resolveConfig } from '../../src/config/config.ts';
import { applyEdits } from '../../src/fix/edit/text-edit.ts';
import { editsForFinding } from '../../src/fix/fix.ts';
import { manifest } from '../support/dead-code.ts';
import { type Files, fixed, project, readProject, runFix, tsconfig } from './support.ts';

const MAIN = { 'src/index.ts': "import { live } from './a';\nconsole.log(live);\n" };
const LIVE = 'export const live = 1;\n';
const LOUD = { 'src/loud.ts': "console.log('hi');\nexport class Loud {}\nexport type Tone = 1;\n" };
const STRICT = tsconfig({ noUnusedLocals: true });

/** Each row: what it shows, src/a.ts before and after, and further files. */
type Row = [string, string, string | undefined, Files?];
function check(rows: Row[]): void {
  test.each(rows)('%s', async (_, before, after = before, others = {}) => {
    expect((await fixed({ ...MAIN, 'src/a.ts': before, ...others }))['src/a.ts']).toBe(after);
  });
}

describe('declarations', () =>
  check([
    ['one of several declarators', 'export const a = 1, live = 2, b = 3;\n', 'export const live = 2;\n'],
    ['declarators that part ways', 'export const a = 1, live = a;\n', 'const a = 1;\nexport const live = a;\n'],
    ['a type and a value of one name', `${LIVE}export type A = 1;\nexport const A = 1;\n`, LIVE],
    [
      'names in a pattern',
      'export const { a, live } = { a: 1, live: 2 };\n',
      'export const { live } = { a: 1, live: 2 };\n',
    ],
    [
      'positions in an array pattern',
      'export const [a, live, b] = [1, 2, 3];\n',
      'export const [, live] = [1, 2, 3];\n',
    ],
    ['a name that a rest leaves out stays', 'export const { a, ...live } = { a: 1 };\n', undefined],
    ['a default function', `${LIVE}\nexport default function () {}\n`, LIVE],
    [
      'a default that its file uses',
      'export default function f() {}\nexport const live = f;\n',
      'function f() {}\nexport const live = f;\n',
    ],
    ['a default with effects', `${LIVE}export default start();\n`, `${LIVE}start();\n`],
    ['a decorated class stays', `${LIVE}@register() export class A {}\n`, `${LIVE}@register() class A {}\n`],
    ['functions that only call each other', `${LIVE}function a() { b(); }\nfunction b() { a(); }\n`, LIVE],
    [
      'a licence, a shebang and a directive',
      `#!/usr/bin/env node\n/** @license MIT */\n'use strict';\n/** Copyright Ann */\nexport const a = 1;\n${LIVE}`,
      `#!/usr/bin/env node\n/** @license MIT */\n'use strict';\n/** Copyright Ann */\n${LIVE}`,
    ],
    ['a directive for the deleted line', `// @ts-expect-error\nexport const a: 2 = 1; // why\n${LIVE}`, LIVE],
    [
      'a semicolon that guards the next line',
      'export const live = 1\nexport const a = 2\n;[1].map(String)\n',
      'export const live = 1\n;[1].map(String)\n',
    ],
    [
      'a line that would continue another',
      'export const live = 1\nexport function a() {}\n[1].map(String)\n',
      'export const live = 1\n;[1].map(String)\n',
    ],
    [
      'locals in a function',
      'export function live() {\n  const a = 1;\n  const b = a;\n  const c = run();\n  return 1;\n}\n',
      'export function live() {\n  const c = run();\n  return 1;\n}\n',
    ],
  ]));

describe('what the compiler would say', () =>
  check([
    ['effects become a statement', `${LIVE}export const a = start();\n`, `${LIVE}start();\n`, STRICT],
    ['so does an orphan', `${LIVE}const log = open();\nexport const a = () => log;\n`, `${LIVE}open();\n`, STRICT],
    [
      'the last reader of a variable stays',
      'let n = 0;\nexport const a = () => n;\nexport function live() { n = 1; }\n',
      undefined,
      STRICT,
    ],
    ['a class with effects keeps its keyword', `${LIVE}export class A { static a = start(); }\n`, undefined, STRICT],
    [
      'an inferred type keeps its name',
      'export class A {}\nexport const live = () => new A();\n',
      undefined,
      tsconfig({ declaration: true }),
    ],
    [
      'a hidden one does not',
      'export class A {}\nexport const live = (): object => new A();\n',
      'class A {}\nexport const live = (): object => new A();\n',
      tsconfig({ declaration: true }),
    ],
    [
      'a name that settles two stars',
      `export * from './x';\nexport * from './y';\nexport { n } from './x';\n${LIVE}`,
      undefined,
      {
        'src/index.ts': `${MAIN['src/index.ts']}import { n } from './x';\nimport { n as m } from './y';\nn(m);`,
        'src/x.ts': 'export const n = 1;',
        'src/y.ts': 'export const n = 2;',
      },
    ],
    [
      'what an ignored file imports',
      `${LIVE}export const a = 1;\n`,
      undefined,
      { '.coppicerc.json': '{ "ignorePatterns": ["old/**"] }', 'old/x.ts': "import { a } from '../src/a';" },
    ],
    [
      'a file that is read as text',
      `${LIVE}export const a = 1;\n`,
      undefined,
      { 'src/index.ts': `import text from './a?raw';\n${MAIN['src/index.ts']}console.log(text);` },
    ],
  ]));

describe('imports', () =>
  check([
    [
      'a module with effects stays loaded',
      `import { Loud } from './loud';\n${LIVE}export const a = () => new Loud();\n`,
      `import './loud';\n${LIVE}`,
      LOUD,
    ],
    ['so it does behind a re-export', `export { Loud } from './loud';\n${LIVE}`, `import './loud';\n${LIVE}`, LOUD],
    [
      'and when only a type remains',
      "import { Loud, Tone } from './loud';\nexport const live: Tone = 1;\nexport const a = () => new Loud();\n",
      "import { Tone } from './loud';\nimport './loud';\nexport const live: Tone = 1;\n",
      LOUD,
    ],
    ['an import that was erased goes', `import { Loud } from './loud';\n${LIVE}export type A = Loud;\n`, LIVE, LOUD],
    [
      'unless nothing is erased',
      `import { Loud } from './loud';\n${LIVE}`,
      `import './loud';\n${LIVE}`,
      { ...LOUD, ...tsconfig({ verbatimModuleSyntax: true }) },
    ],
    [
      'a built-in module has no effects',
      `import { join } from 'node:path';\n\n${LIVE}export const a = () => join();\n`,
      LIVE,
    ],
    [
      'a default beside names',
      "import x, { y } from 'x';\nimport z, { w } from 'z';\nexport const live = [x, w];\n",
      "import x from 'x';\nimport { w } from 'z';\nexport const live = [x, w];\n",
    ],
    [
      'a list over several lines',
      "import {\n  a,\n  b, // two\n  c\n} from 'x';\nexport const live = a;\n",
      "import {\n  a\n} from 'x';\nexport const live = a;\n",
    ],
  ]));

describe('members', () =>
  check([
    [
      'a method with what only it used',
      'class A {\n  #n = 1;\n\n  /** Old. */\n  spare() {\n    return this.#n + this.help();\n  }\n\n  private help() {}\n\n  run() {}\n}\nexport const live = new A().run();\n',
      'class A {\n  run() {}\n}\nexport const live = new A().run();\n',
    ],
    [
      'both halves of an accessor',
      'class A {\n  get n() { return 1; }\n  set n(_) {}\n  run() {}\n}\nexport const live = new A().run();\n',
      'class A {\n  run() {}\n}\nexport const live = new A().run();\n',
    ],
    [
      'a parameter property stays a parameter',
      'class A {\n  constructor(private readonly n: number) {}\n  run() {}\n}\nexport const live = new A(1).run();\n',
      'class A {\n  constructor(n: number) {}\n  run() {}\n}\nexport const live = new A(1).run();\n',
    ],
    [
      'the first members of an enum',
      'enum E { A, B, C, D }\nexport const live = E.C;\n',
      'enum E { C = 2 }\nexport const live = E.C;\n',
    ],
    ['a computed value that is counted on', 'enum E { A = 1 << 2, B }\nexport const live = E.B;\n', undefined],
    [
      'an enum that gives keys',
      "enum E { A = 'a', B = 'b' }\nconst m: Record<E, 1> = { a: 1, b: 1 };\nexport const live = m[E.A];\n",
      undefined,
    ],
    [
      'a member of a namespace',
      'namespace N {\n  const x = 1;\n  export const a = x;\n  export const b = 2;\n}\nexport const live = N.b;\n',
      'namespace N {\n  export const b = 2;\n}\nexport const live = N.b;\n',
    ],
  ]));

describe('suppressions', () =>
  check([
    ['a stale comment', `// coppice-ignore-next-line unused-export\n${LIVE}`, LIVE],
    ['a stale range', `// coppice-ignore-start complexity\n${LIVE}// coppice-ignore-end\n`, LIVE],
    ['a stale tag', `/**\n * One.\n * @expected-unused\n */\n${LIVE}`, `/**\n * One.\n */\n${LIVE}`],
    [
      'a comment that hides something stays',
      `// coppice-ignore-next-line unused-export\nexport const a = 1;\n${LIVE}`,
      undefined,
    ],
  ]));

test('CommonJS exports go with their helpers, and a require with effects stays', async () => {
  const after = await fixed({
    'src/index.ts': "console.log(require('./a').live, require('./b').live);",
    'src/a.js':
      "const loud = require('./loud');\nfunction a() { return loud; }\nconst live = 1;\nmodule.exports = { a, live };\n",
    'src/b.js': 'exports.live = 1;\nexports.a = function () {};\n',
    'src/loud.js': 'console.log(1);\n',
  });
  expect(after['src/a.js']).toBe("require('./loud');\nconst live = 1;\nmodule.exports = { live };\n");
  expect(after['src/b.js']).toBe('exports.live = 1;\n');
});

describe('files and packages', () => {
  const files = {
    ...MAIN,
    'package.json': manifest({ dependencies: { pad: 'catalog:' } }),
    'pnpm-workspace.yaml': 'catalog:\n  # Pads.\n  pad: 1.0.0\n',
    'src/a.ts': `${LIVE}export const a = 1;\n`,
    'src/old/x.ts': "import pad from 'pad';\nimport { a } from '../a';\nexport const x = pad(a);\n",
  };

  test('what an unused file needs stays with it', async () => expect(await fixed(files)).toEqual(files));

  test('and goes with it, down to the catalog entry', async () => {
    expect(await fixed(files, '--allow-remove-files')).toEqual({
      ...MAIN,
      'package.json': manifest({ dependencies: {} }),
      'pnpm-workspace.yaml': 'catalog: {}\n',
      'src/a.ts': LIVE,
    });
  });
});

describe('selection', () => {
  const files = { ...MAIN, 'src/a.ts': `const old = 1;\nconst helper = 2;\nexport const a = helper + 1;\n${LIVE}` };

  test('a rule takes its own orphans and no older ones', async () => {
    expect((await fixed(files, '--rule', 'unused-export'))['src/a.ts']).toBe(`const old = 1;\n${LIVE}`);
  });

  test('a file', async () => expect(await fixed(files, '--file', 'src/index.ts')).toMatchObject(files));

  test('one finding gives edits against the analyzed text', async () => {
    const result = await analyze({
      root: project(files),
      config: resolveConfig({}),
      cache: false,
      analyses: ['dead-code'],
    });
    const [{ path, edits }] = editsForFinding(
      result,
      result.findings.find(({ name }) => name === 'a')!,
    );
    expect([path, applyEdits(files['src/a.ts'], edits)]).toEqual(['src/a.ts', `const old = 1;\n${LIVE}`]);
  });
});

test.each([
  ['a value', 'catalog:\n  old: 1.0.0\n  pad: &pad 1.0.0\ncatalogs:\n  next:\n    pad: *pad\n'],
  ['a catalog', 'catalog: &shared\n  pad: 1.0.0\ncatalogs:\n  next: *shared\n  past:\n    old: 1.0.0\n'],
])('an entry stays when an alias shares %s, and is not called fixed', async (_, yaml) => {
  const root = project({
    'package.json': manifest({ dependencies: { pad: 'catalog:next' } }),
    'pnpm-workspace.yaml': yaml,
    'src/index.ts': "import 'pad';\n",
  });
  const { findings, skipped } = JSON.parse(await runFix(root, '--yes', '--format', 'json'));
  expect(findings).toMatchObject([{ name: 'old' }]);
  expect(skipped).toMatchObject([{ finding: { name: 'pad' }, reason: expect.stringContaining('anchor') }]);
  expect(readProject(root)['pnpm-workspace.yaml']).toMatch(/^catalog:.*\n {2}pad: /);
});

test.each([
  [
    'var a = 1, // A\n  // About b.\n  b = 2, // B\n  c = 3; // C\nconsole.log(b);\n',
    'var // About b.\n  b = 2; // B\nconsole.log(b);\n',
  ],
  ['var a = 1,\n  b = 2; // B\nconsole.log(a);\n', 'var a = 1;\nconsole.log(a);\n'],
  ['var a = 1, b = 2; // Both\nconsole.log(a);\n', 'var a = 1; // Both\nconsole.log(a);\n'],
  ['var a = 1, // A\n  b = 2; console.log(a);\n', 'var a = 1; console.log(a);\n'],
  [
    "var a = require('x'),\n  b = 1,\n  c = 2;\nconsole.log(b);\n",
    "var a = require('x'),\n  b = 1;\nconsole.log(b);\n",
  ],
  [
    'export const live = 1, // Live\n  // About b.\n  b = 2; // B\nconsole.log(b);\n',
    'export const live = 1; // Live\n// About b.\nconst b = 2; // B\nconsole.log(b);\n',
  ],
])('a list of variables keeps its layout and comments: %j', async (before, after) => {
  const tail = before.includes('live') ? '' : 'export const live = 1;\n';
  const files = { 'src/index.ts': "import { live } from './a.js';\nconsole.log(live);\n", 'src/a.js': before + tail };
  expect((await fixed(files))['src/a.js']).toBe(after + tail);
});

test.each([
  ['function dead() {};\n\nconsole.log(1);\n', 'console.log(1);\n'],
  ['console.log(1)\nfunction dead() {};\n[1].map(String)\n', 'console.log(1)\n;[1].map(String)\n'],
  ['console.log(1)\nfunction dead() {}\n;[1].map(String)\n', 'console.log(1)\n;[1].map(String)\n'],
  ['class A {\n  a = 1\n  #dead() {};\n  [0] = 2\n}\nnew A().a\n', 'class A {\n  a = 1\n  ;[0] = 2\n}\nnew A().a\n'],
])('a semicolon after a block goes with it: %j', async (before, after) => {
  const head = "import 'node:fs';\n";
  const files = await fixed({ 'src/index.ts': `${before}${head}` });
  expect(files['src/index.ts']).toBe(`${after}${head}`);
});

test.each([
  ['a patch file', {}, { 'patches/@acme+a+1.0.0.patch': '' }],
  ["pnpm's patches", { pnpm: { patchedDependencies: { '@acme/a@1.0.0': 'a.patch' } } }, {}],
  ["a workspace file's patches", {}, { 'pnpm-workspace.yaml': "patchedDependencies:\n  '@acme/a': a.patch\n" }],
  ['an override', { overrides: { outer: { inner: '$@acme/a' } } }, {}],
  ['the bundled packages', { bundleDependencies: ['@acme/a'] }, {}],
  ['an address in a page', {}, { 'src/index.html': '<script src="vendor/@acme/a/a.js"></script>' }],
])('a dependency stays for %s', async (_, fields, files) => {
  const json = { main: 'src/index.ts', dependencies: { '@acme/a': '1.0.0', spare: '1.0.0' }, ...fields };
  const after = await fixed({ 'package.json': JSON.stringify(json), 'src/index.ts': '', ...files });
  expect(JSON.parse(after['package.json']).dependencies).toEqual({ '@acme/a': '1.0.0' });
});

test('a package stays for one that stays and is named after it, and so does a speed-up of ws', async () => {
  const dependencies = { 'acme-painter': '1', painter: '1', bufferutil: '1' };
  const json = JSON.stringify({ main: 'src/index.ts', dependencies: { ...dependencies, spare: '1' } });
  const after = await fixed({ 'package.json': json, 'src/index.ts': "console.log('acme-painter');" });
  expect(JSON.parse(after['package.json']).dependencies).toEqual(dependencies);
});

test.each([
  [
    'a.vue',
    '<script>\nconsole.log(1)\nconst a = 1 // A\n</script>\n<template><p /></template>\n<script setup>\nconst b = 2\nconsole.log(2)\n</script>\n',
    '<script>\nconsole.log(1)\n</script>\n<template><p /></template>\n<script setup>\nconsole.log(2)\n</script>\n',
  ],
  [
    'a.svelte',
    '<script module>\n  export const a = 1, b = 2\n</script>\n\n<script>\n  console.log(a)\n</script>\n',
    '<script module>\n  const a = 1\n</script>\n\n<script>\n  console.log(a)\n</script>\n',
  ],
  [
    'a.astro',
    "---\nconsole.log(1)\nimport { join } from 'node:path'\n---\n<h1>Hi</h1>\n<script>const a = 1; console.log(2)</script>\n",
    '---\nconsole.log(1)\n---\n<h1>Hi</h1>\n<script>console.log(2)</script>\n',
  ],
])('the last statement of a script ends in that script: %s', async (name, before, after) => {
  const files = await fixed({ 'src/index.ts': `import './${name}';`, [`src/${name}`]: before });
  expect(files[`src/${name}`]).toBe(after);
});

test('a tsconfig keeps one input', async () => {
  const files = {
    'src/index.ts': '',
    'src/gone.ts': 'export const gone = 1;',
    'tsconfig.json': '{ "include": ["src"], "references": [{ "path": "old" }] }',
    'old/tsconfig.json': '{ "compilerOptions": { "composite": true } }',
    'old/a.ts': 'export const a = 1;',
    'old/b.ts': 'export const b = 1;',
  };
  const after = await fixed(files, '--allow-remove-files', '--min-confidence', 'likely');
  expect(
    Object.keys(after)
      .filter((path) => path.endsWith('.ts'))
      .sort(),
  ).toEqual(['old/a.ts', 'src/index.ts']);
});
