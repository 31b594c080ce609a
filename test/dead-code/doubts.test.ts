import { expect, test } from 'vitest';
import { deadCodeOf, manifest } from '../support/dead-code.ts';

const declaring = (names: string, fields = {}) =>
  manifest({ dependencies: Object.fromEntries(names.split(' ').map((name) => [name, '*'])), ...fields });

test.each([2, 4, '\t'])("npm's lockfile tells peers when it is indented by %j", async (indent) => {
  const lock = { packages: { 'node_modules/chart': { version: '1.0.0', peerDependencies: { painter: '*' } } } };
  const found = await deadCodeOf({
    'package.json': declaring('chart painter spare'),
    'package-lock.json': JSON.stringify(lock, null, indent),
    'src/index.ts': "import 'chart';",
  });
  expect(found).toEqual(['unused-dependency package.json spare']);
});

test('a package that a live one is named after is in doubt until a lockfile tells the peers', async () => {
  const files = { 'package.json': declaring('acme-painter painter'), 'src/index.ts': "import 'acme-painter';" };
  const lock = JSON.stringify({ packages: { 'node_modules/a': { peerDependencies: { b: '*' } } } }, null, 2);
  expect(await deadCodeOf(files)).toEqual(['unused-dependency package.json painter (review)']);
  expect(await deadCodeOf({ ...files, 'package-lock.json': lock })).toEqual(['unused-dependency package.json painter']);
});

test('an add-on is in doubt when its tool runs and has no plugin', async () => {
  const found = await deadCodeOf({
    'package.json': declaring('acme acme-plugin-a other-plugin-b', { scripts: { build: 'acme build' } }),
    'src/index.ts': '',
  });
  expect(found).toEqual([
    'unused-dependency package.json acme-plugin-a (review)',
    'unused-dependency package.json other-plugin-b',
  ]);
});

test('a command in a string, a shell script and the short name of a Babel plugin put packages in doubt', async () => {
  const found = await deadCodeOf({
    'package.json': declaring('@acme/loader semver babel-plugin-react-intl'),
    'bump.sh': 'NEXT=$(semver -i)',
    'src/index.ts': 'console.log(`runner --require "@acme/loader" ${process.argv}`, [\'react-intl\']);',
  });
  expect(found).toEqual(
    ['@acme/loader', 'babel-plugin-react-intl', 'semver'].map(
      (name) => `unused-dependency package.json ${name} (review)`,
    ),
  );
});

test('a package that only a doc comment names does not fail a run', async () => {
  const found = await deadCodeOf({
    'src/index.ts': "import './a.js';",
    'src/a.js': "/** @type {import('acme').Config} */\nconsole.log({});",
  });
  expect(found).toEqual(['unlisted-dependency src/a.js acme (review)']);
});

test('the sections of a test project are not judged', async () => {
  const found = await deadCodeOf({
    'src/index.ts': '',
    'test/user/package.json': JSON.stringify({ private: true, main: 'a.ts', dependencies: { acme: '*' } }),
    'test/user/a.ts': "import type { A } from 'acme';\nexport const a: A = 1;",
  });
  expect(found).toEqual([]);
});

test('a script in a served folder may be loaded by its address', async () => {
  const found = await deadCodeOf({ 'src/index.ts': '', 'public/js/a.js': 'alert(1);', 'src/static/b.js': 'alert(1);' });
  expect(found).toEqual(['unused-file public/js/a.js (review)', 'unused-file src/static/b.js (likely)']);
});

test('shipped code that has the whole path of a folder may load all of it', async () => {
  const found = await deadCodeOf({
    'src/index.ts':
      "import './models/user';\nimport './admin/pages/home';\nconsole.log('./src/models', '/admin/pages');",
    ...Object.fromEntries(
      ['models/user', 'models/tag', 'admin/pages/home', 'admin/pages/old'].map((name) => [
        `src/${name}.ts`,
        'console.log(1);',
      ]),
    ),
  });
  expect(found).toEqual(['unused-file src/admin/pages/old.ts', 'unused-file src/models/tag.ts (review)']);
});

test('a committed compiled copy is not judged, and puts the exports of its source in doubt', async () => {
  const found = await deadCodeOf({
    'src/index.ts': "import { a } from './util.ts';\nimport './server.js';\nconsole.log(a);",
    'src/server.js': "console.log(require('./util.js').b);",
    'src/util.ts': 'export const a = 1;\nexport const b = 2;',
    'src/util.js': 'Object.defineProperty(exports, "__esModule", { value: true });\nexports.a = 1;\nexports.b = 2;',
  });
  expect(found).toEqual(['unused-export src/util.ts b (review)']);
});

test('templates among the tooling are data', async () => {
  const found = await deadCodeOf({
    'src/index.ts': '',
    'internals/templates/a/b.js': 'export const b = 1;',
    'internals/templates/d.js': 'export const d = 1, forUsers = 2;',
    'internals/templates/tests/d.test.js': "import { d } from '../d.js';\nconsole.log(d);",
    'src/templates/c.js': 'export const c = 1;',
  });
  expect(found).toEqual(['unused-file src/templates/c.js']);
});

test("a Vue component's plain script may hold JSX", async () => {
  const found = await deadCodeOf({
    'src/index.ts': "import './a.vue';",
    'src/a.vue': "<script>\nimport { Icon } from './b';\nexport default { render: () => <Icon /> };\n</script>",
    'src/b.ts': 'export const Icon = 1;\nexport const spare = 2;',
  });
  expect(found).toEqual(['unused-export src/b.ts spare']);
});

test('an application that an unknown framework starts is in doubt, even where tests reach into it', async () => {
  const found = await deadCodeOf({
    'package.json': declaring('acme charts', { main: undefined, scripts: { dev: 'acme dev' } }),
    'src/app.ts': "import 'charts';\nexport const a = 1;\nexport const layout = 2;",
    'src/app.test.ts': "import { a } from './app';\nconsole.log(a);",
    'src/screens/home.ts': 'export default 1;',
  });
  expect(found).toEqual([
    'test-only-dependency package.json charts (review)',
    'unused-export src/app.ts layout (review)',
    'unused-file src/screens/home.ts (review)',
  ]);
});

test('a script that the template of a page names is in doubt', async () => {
  const found = await deadCodeOf({
    'src/index.ts': '',
    'site/layout.html': '<script src="{{ root }}js/menu.js"></script>',
    'site/js/menu.js': 'alert(1);',
    'site/js/old.js': 'alert(1);',
  });
  expect(found).toEqual(['unused-file site/js/menu.js (review)', 'unused-file site/js/old.js (likely)']);
});

test('a method that its own file names in a string, and a native build, are in doubt', async () => {
  const found = await deadCodeOf({
    'package.json': declaring('@acme/acme-linux-x64-gnu'),
    'src/index.ts': "import { Tag } from './tag';\nnew Tag().parse();",
    'src/tag.ts': "export class Tag { parse() { return 'render'; } render() {} }",
  });
  expect(found).toEqual([
    'unused-class-member src/tag.ts Tag.render (review)',
    'unused-dependency package.json @acme/acme-linux-x64-gnu (review)',
  ]);
});

test("Bun's lockfile tells peers, and which are optional", async () => {
  const chart =
    '"chart": ["chart@1.0.0", "", { "peerDependencies": { "@acme/painter": ">=1 <2", "fonts": "*" }, "optionalPeers": ["fonts"] }, ""],';
  const found = await deadCodeOf({
    'package.json': declaring('chart @acme/painter fonts spare'),
    'bun.lock': `{\n  "packages": {\n    ${chart}\n  }\n}`,
    'src/index.ts': "import 'chart';",
  });
  expect(found).toEqual(['unused-dependency package.json fonts (review)', 'unused-dependency package.json spare']);
});

test('a file that an unknown key of the manifest names is in doubt', async () => {
  const found = await deadCodeOf({
    'package.json': manifest({ acme: { panels: ['./src/panel.ts'] }, sideEffects: ['src/old.ts'] }),
    ...Object.fromEntries(['index', 'panel', 'old'].map((name) => [`src/${name}.ts`, 'console.log(1);'])),
  });
  expect(found).toEqual(['unused-file src/old.ts', 'unused-file src/panel.ts (review)']);
});

test('a script above a workspace may name one of its files as an entry', async () => {
  const found = await deadCodeOf({
    'package.json': manifest({ workspaces: ['packages/*'] }),
    'src/index.ts': "console.log({ entry: '../packages/editor/for-node' });",
    'packages/editor/package.json': JSON.stringify({ name: 'editor', main: 'index.ts' }),
    ...Object.fromEntries(
      ['index', 'for-node', 'old'].map((name) => [`packages/editor/${name}.ts`, 'console.log(1);']),
    ),
  });
  expect(found).toEqual(['unused-file packages/editor/for-node.ts (review)', 'unused-file packages/editor/old.ts']);
});

test('a typed local in a TypeScript test is an assertion', async () => {
  const found = await deadCodeOf({
    'src/index.ts': '',
    'src/a.test.ts': 'const dates: Date[] = [];\nconst plain = 1;\ntype Deep = 1;\nexport {};',
  });
  expect(found).toEqual([
    'unused-local src/a.test.ts Deep (review)',
    'unused-local src/a.test.ts dates (review)',
    'unused-local src/a.test.ts plain (likely)',
  ]);
});
