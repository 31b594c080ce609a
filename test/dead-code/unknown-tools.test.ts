import { expect, test } from 'vitest';
import { deadCodeOf, manifest, reasonsOf } from '../support/dead-code.ts';

const MODULE = 'export const a = 1;';
const developing = (names, fields = {}) =>
  manifest({ devDependencies: Object.fromEntries(names.split(' ').map((name) => [name, '*'])), ...fields });
const modules = (folder, count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${folder}/part${at}.ts`, '']));
/** An application of which this many files are live. */
const application = (count) => ({
  ...modules('src/live', count),
  'src/index.ts': Array.from({ length: count }, (_, at) => `import './live/part${at}.ts';`).join('\n'),
});

test.each([
  ['a script runs it', { scripts: { check: 'acme check' } }, {}, 'package.json:1 runs acme, which no plugin knows'],
  ['it has a config in code', {}, { 'acme.config.js': 'export default {};' }, 'No plugin reads acme.config.js'],
  ['it has settings', {}, { '.acmerc.json': '{}' }, 'No plugin reads .acmerc.json'],
  ['it has a folder', {}, { '.acme/state': '' }, 'No plugin reads .acme/'],
  ['it has a key in the manifest', { acme: {} }, {}, 'No plugin reads "acme" in package.json'],
])('what is named after a tool is for review when %s', async (_, fields, more, sign) => {
  const declared = developing('acme @acme/lcov', { dependencies: { spare: '*' }, ...fields });
  const files = { 'package.json': declared, 'src/index.ts': '', ...more };
  const found = await deadCodeOf(files);
  expect(found).toContain('unused-dependency package.json @acme/lcov (review)');
  expect(found).toContain('unused-dependency package.json spare');
  expect((await reasonsOf(files))['unused-dependency package.json @acme/lcov']).toContain(sign);
});

test('a tool that shows no sign of use goes with its add-ons', async () => {
  expect(await deadCodeOf({ 'package.json': developing('acme @acme/lcov'), 'src/index.ts': '' })).toEqual([
    'unused-dependency package.json @acme/lcov',
    'unused-dependency package.json acme',
  ]);
});

test('an unknown tool may load a folder that nothing enters, and what that uses', async () => {
  const files = {
    ...application(10),
    'src/live/part0.ts': 'export const table = 1;',
    'src/live/old.ts': MODULE,
    'seeds/users.ts': "import { table } from '../src/live/part0.ts';\nexport default table;",
  };
  expect(await deadCodeOf({ ...files, 'acme.config.js': 'export default {};' })).toEqual([
    'unused-export src/live/part0.ts table (review)',
    'unused-file seeds/users.ts (review)',
    'unused-file src/live/old.ts',
  ]);
  expect(await deadCodeOf(files)).toEqual([
    'unused-export src/live/part0.ts table (likely)',
    'unused-file seeds/users.ts (likely)',
    'unused-file src/live/old.ts',
  ]);
});

test("an example's config does not put the project around it in doubt", async () => {
  const found = await deadCodeOf({ ...application(3), 'examples/acme.config.js': '', 'old.ts': MODULE });
  expect(found).toEqual(['unused-file examples/acme.config.js (review)', 'unused-file old.ts']);
});

test('a workspace whose sources are mostly unreached is not understood', async () => {
  const dead = modules('src/live/screens', 9);
  const reasons = await reasonsOf({ ...application(2), ...dead });
  expect(reasons['unused-file src/live/screens/part0.ts']).toContain('reaches 9 of the 12 sources in the project');
  const started = { 'package.json': manifest({ scripts: { start: 'node src/index.ts' } }), ...dead };
  expect(await deadCodeOf({ ...application(2), ...started })).toContain(
    'unused-file src/live/screens/part0.ts (review)',
  );
  expect(await deadCodeOf({ ...application(20), ...started })).toContain(
    'unused-file src/live/screens/part0.ts (likely)',
  );
});

test('a few unreached files are for review when an unknown tool starts the application', async () => {
  const files = { ...application(5), 'src/live/entry.server.ts': MODULE };
  const running = (script) => developing('acme', { scripts: { [script]: 'acme' } });
  expect(await deadCodeOf({ ...files, 'package.json': running('dev') })).toEqual([
    'unused-file src/live/entry.server.ts (review)',
  ]);
  expect(await deadCodeOf({ ...files, 'package.json': running('clean') })).toEqual([
    'unused-file src/live/entry.server.ts',
  ]);
});

test('a command without a provider may belong to any package that a lockfile does not rule out', async () => {
  const files = { 'package.json': developing('paint-kit', { scripts: { check: 'daub' } }), 'src/index.ts': '' };
  const lock = (name) => `packages:\n\n  ${name}@1.0.0:\n    resolution: {}\n    hasBin: true\n`;
  const doubted = 'unused-dependency package.json paint-kit (review)';
  expect(await deadCodeOf(files)).toContain(doubted);
  expect(await deadCodeOf({ ...files, 'pnpm-lock.yaml': lock('paint-kit') })).toContain(doubted);
  expect(await deadCodeOf({ ...files, 'pnpm-lock.yaml': lock('other') })).toContain(
    'unused-dependency package.json paint-kit',
  );
});

test('a development package that has a command may be run by hand', async () => {
  const found = await deadCodeOf({
    'package.json': developing('paint-kit'),
    'node_modules/paint-kit/package.json': JSON.stringify({ name: 'paint-kit', bin: 'a.js' }),
    'src/index.ts': '',
  });
  expect(found).toEqual(['unused-dependency package.json paint-kit (likely)']);
});

test('the compiler of a language that the project is written in is for review', async () => {
  const found = await deadCodeOf({ 'package.json': developing('pug twig'), 'src/index.ts': '', 'views/a.pug': 'p' });
  expect(found).toEqual(['unused-dependency package.json pug (review)', 'unused-dependency package.json twig']);
});

test("Angular copies only what an asset's glob picks from its folder", async () => {
  const assets = [{ glob: 'sw.js', input: 'src', output: '/' }];
  const found = await deadCodeOf({
    'package.json': developing('@angular/cli', { scripts: { build: 'ng build' } }),
    'angular.json': JSON.stringify({ projects: { app: { architect: { build: { options: { assets } } } } } }),
    'src/index.ts': '',
    'src/sw.js': MODULE,
    'src/old.ts': MODULE,
  });
  expect(found).toEqual(['unused-file src/old.ts']);
});

test('a tool with a config in code may load a development package, and one that starts the application any', async () => {
  const declared = (scripts) => developing('acme icons', { dependencies: { spare: '*' }, scripts });
  const files = { 'package.json': declared({ check: 'acme' }), 'acme.config.js': '', 'src/index.ts': '' };
  expect(await deadCodeOf(files)).toEqual([
    'unused-dependency package.json icons (likely)',
    'unused-dependency package.json spare',
  ]);
  expect(await deadCodeOf({ ...files, 'package.json': declared({ dev: 'acme' }) })).toContain(
    'unused-dependency package.json spare (likely)',
  );
});

test("a bundler's unknown plugin may find a folder, and an unknown builder may take the entry's exports", async () => {
  const found = await deadCodeOf({
    'package.json': developing('vite vite-plugin-acme prerender', { main: undefined, scripts: { build: 'prerender' } }),
    'vite.config.ts': "import acme from 'vite-plugin-acme';\nexport default { plugins: [acme()] };",
    'index.html': '<script type="module" src="/src/start.ts"></script>',
    'src/start.ts': 'export const createApp = 1;',
    'src/layouts/wide.ts': MODULE,
  });
  expect(found).toEqual(['unused-export src/start.ts createApp (review)', 'unused-file src/layouts/wide.ts (review)']);
});

test("a private package's export that only doubted code uses is for review", async () => {
  const found = await deadCodeOf({
    'package.json': manifest({ workspaces: ['libs/*'], dependencies: { scales: '*' } }),
    'src/index.ts': "import { weigh } from 'scales';\nweigh();",
    'src/cron.ts': "#!/usr/bin/env node\nimport { tare } from 'scales';\ntare();",
    'libs/scales/package.json': JSON.stringify({ name: 'scales', private: true, main: 'a.ts' }),
    'libs/scales/a.ts': 'export function weigh() {}\nexport function tare() {}\nexport function spare() {}',
  });
  expect(found.filter((line) => line.includes('libs/'))).toEqual([
    'unused-package-export libs/scales/a.ts spare (likely)',
    'unused-package-export libs/scales/a.ts tare (review)',
  ]);
});

test('a file that only its `declare module` keeps may be loaded by convention all the same', async () => {
  const page = "declare module 'acme' {}\nexport default 1;";
  const found = await deadCodeOf({ 'src/index.ts': '', 'acme.config.js': '', 'pages/home.ts': page });
  expect(found).toEqual(['unused-export pages/home.ts default (review)']);
});

test.each(['coppice.toml', 'knip.config.js'])('%s is no sign of a tool that loads files', async (config) => {
  const files = { 'package.json': developing('coppice knip'), 'src/index.ts': '', 'old.ts': MODULE, [config]: '' };
  expect(await deadCodeOf(files)).toContain('unused-file old.ts');
});
