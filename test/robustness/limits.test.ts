import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.ts';
import { DEFAULT_CONFIG } from '../../src/config/config.ts';
import { diskSource } from '../../src/project/disk-source.ts';
import { cappedReport, COMMAND } from '../support/built-command.ts';
import { writeProject } from '../support/temp-project.ts';

const SHAPES = {
  'brackets.ts': ['(', '1', ')'],
  'blocks.js': ['{\n', '', '}'],
  'else-if.js': ['if (a) b;\nelse ', 'c'],
  'bare-if.js': ['if (a)\n', 'c'],
  'not.js': ['!', 'a'],
  'await.js': ['await ', 'a'],
  'arrows.js': ['a =>\n', 'a'],
  'ternaries.js': ['a ? b :\n', 'c'],
  'generics.ts': ['M<a, ', 'b', '>'],
  'elements.tsx': ['<a>\nsome text\n', '', '</a>'],
  'templates.js': ['`${', 'a', '}`'],
  'vite.config.js': ['[', '', ']'],
  'accented-chain.js': ['é + ', 'a'],
};
const nested = (times) =>
  Object.fromEntries(
    Object.entries(SHAPES).map(([path, [open, core, close = '']]) => [
      path,
      open.repeat(times) + core + close.repeat(times),
    ]),
  );
const codesOf = ({ diagnostics }) => Object.fromEntries(diagnostics.map(({ path, code }) => [path, code]));
const LIVE_AND_DEAD = {
  'package.json': '{ "main": "index.js", "devDependencies": { "vite": "7" } }',
  'index.js': '',
  'dead.js': '',
};

test('200,000 levels of any construct get a diagnostic, and the run goes on', () => {
  const report = cappedReport(writeProject({ ...LIVE_AND_DEAD, ...nested(200_000) }));
  expect(Object.keys(codesOf(report)).sort()).toEqual(Object.keys(SHAPES).sort());
  expect(report.diagnostics.filter(({ code }) => code === 'nesting-limit').length).toBeGreaterThanOrEqual(
    Object.keys(SHAPES).length,
  );
  expect(report.findings.map(({ path }) => path)).toContain('dead.js');
});

test('nothing hides deep nesting, in a script or in a component', () => {
  const deep = `x = ${'['.repeat(200_000)}`;
  const files = {
    'quote.js': `/'/; ${deep} //'`,
    'backquote.js': `if (a) /\`/; ${deep}`,
    'comment.js': `{} /[/*]/; ${deep}`,
    'division.js': `a = {} / 1; ${deep} / 1`,
    'apostrophe.jsx': `<a>it's {${deep}} it's</a>`,
    'signature.tsx': `let a: <T>(b: T) => T; ${deep}`,
    'commas.js': 'if (a) b, c; else '.repeat(200_000),
    'namespace.ts': `namespace ${'a.'.repeat(200_000)}a {}`,
    'brackets.vue': `<script setup>${deep}</script>`,
    'elements.vue': `<script lang="tsx">${'<a>'.repeat(200_000)}</script>`,
    'generics.svelte': `<script lang="ts">let a: ${'A<'.repeat(200_000)}</script>`,
    'arrows.astro': `---\n${'a => '.repeat(200_000)}\n---`,
    'not.mdx': `export const a = ${'!'.repeat(200_000)}b`,
  };
  const codes = codesOf(cappedReport(writeProject({ ...LIVE_AND_DEAD, ...files })));
  expect(codes).toEqual(Object.fromEntries(Object.keys(files).map((path) => [path, 'nesting-limit'])));
});

test('a large file that only a parser can read is analyzed', () => {
  const text = `let a: <T>(b: T) => T;\n${'a([1]);\n'.repeat(5000)}import './live.js';`;
  const report = cappedReport(writeProject({ 'index.tsx': text, 'live.js': '' }));
  expect([report.diagnostics, report.findings.filter(({ rule }) => rule === 'unused-file')]).toEqual([[], []]);
});

test('the deepest text that is parsed unchecked fits the stack', () => {
  const text = `namespace ${'a.'.repeat(2990)}a { ${'do '.repeat(390)} type T = ${'A<'.repeat(2390)}`;
  expect(codesOf(cappedReport(writeProject({ 'index.ts': text })))).toEqual({ 'index.ts': 'syntax-error' });
});

test('deep code within the limit, and long flat code, are analyzed', () => {
  const { 'generics.ts': generics, ...files } = nested(600);
  const flat = {
    'chain.js': `a${' + a'.repeat(200_000)}`,
    'no-semicolons.ts': 'a = b\nif (a) c = d\n'.repeat(10_000),
    'icon.jsx': `<svg>${'<path d="M" x="1" />'.repeat(5000)}</svg>`,
  };
  const report = cappedReport(
    writeProject({ ...LIVE_AND_DEAD, ...files, ...flat, 'generics.ts': `type T = ${generics}` }),
  );
  expect(report.diagnostics.filter(({ code }) => code === 'nesting-limit' || code === 'internal-error')).toEqual([]);
});

test('deep markup, styles, data and commands neither crash nor stall', () => {
  const times = 200_000;
  const root = writeProject({
    ...LIVE_AND_DEAD,
    'package.json': JSON.stringify({
      main: 'index.js',
      scripts: { a: '$('.repeat(times), b: `node ${'{a,b}'.repeat(40)}.js` },
    }),
    'tsconfig.json': '['.repeat(times),
    'pnpm-workspace.yaml': `packages: ${'['.repeat(times)}`,
    'a.vue': `<template>${'<a :b="('.repeat(times)}</template>`,
    'b.svelte': '{#if ('.repeat(times),
    'c.scss': 'a{url('.repeat(times),
    'e.vue': `<template>${'<a v-for="b in c">'.repeat(times)}{{ ${'`${'.repeat(times)} }}</template>`,
    'f.svelte': `${'<div>{#if a}{:else if b}'.repeat(times)}{${'a => !['.repeat(times)}}`,
    'd.astro': '{<a>'.repeat(times),
    '.gitignore': `${'*a'.repeat(200)}b`,
    [`${'a'.repeat(200)}.js`]: '',
  });
  expect(cappedReport(root).findings.map(({ path }) => path)).toContain('dead.js');
});

test.skipIf(process.platform === 'win32')('a pipe, a huge file and bad links are each named', () => {
  const root = writeProject({ ...LIVE_AND_DEAD, 'huge.js': '' });
  execFileSync('mkfifo', [join(root, 'pipe.js')]);
  truncateSync(join(root, 'huge.js'), 65 << 20);
  symlinkSync('nowhere.js', join(root, 'dangling.js'));
  symlinkSync(join(writeProject({ 'a.js': '' }), 'a.js'), join(root, 'outside.js'));
  symlinkSync('.', join(root, 'loop'));
  expect(codesOf(cappedReport(root))).toEqual({
    'pipe.js': 'special-file',
    'huge.js': 'size-limit',
    'dangling.js': 'broken-link',
    'outside.js': 'outside-link',
    loop: 'link-loop',
  });
});

test('a file that vanishes in mid-run is named, and nothing near it is safely dead', async () => {
  const root = writeProject({ 'index.js': "import './gone.js';", 'gone.js': "import './dead.js';", 'dead.js': '' });
  const disk = diskSource(root);
  const source = { ...disk, readBytes: (path) => disk.readBytes(path === 'gone.js' ? 'missing' : path) };
  const result = await analyze({ root, source, config: DEFAULT_CONFIG, cache: false, analyses: ['dead-code'] });
  expect(codesOf(result)).toEqual({ 'gone.js': 'unreadable-file' });
  expect(result.findings.map(({ path, confidence }) => [path, confidence])).toEqual([['dead.js', 'review']]);
});

const manyFindings = () =>
  writeProject({ 'index.js': '', ...Object.fromEntries(Array.from({ length: 400 }, (_, at) => [`f${at}.js`, ''])) });

test('a closed pipe ends the run quietly', async () => {
  const child = spawn(process.execPath, [COMMAND, '--format', 'json', '--no-cache', '--quiet'], {
    cwd: manyFindings(),
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  child.stdout.destroy();
  expect([(await once(child, 'close'))[0], stderr]).toEqual([1, '']);
});

test.skipIf(!existsSync('/dev/full'))('a full disk is an error with its cause', () => {
  const run = spawnSync('sh', ['-c', '"$0" "$1" --no-cache --quiet > /dev/full', process.execPath, COMMAND], {
    cwd: manyFindings(),
    encoding: 'utf8',
  });
  expect(run.status).toBe(2);
  expect(run.stderr).toMatch(/^error: .*(?:ENOSPC|no space)[^\n]*\n$/i);
});
