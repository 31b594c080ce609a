import { expect, test } from 'vitest';
import { deadCodeOf, manifest } from '../support/dead-code.ts';
import { findingsOf } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

type Files = Record<string, string>;

async function missingIn(files: Files): Promise<string[]> {
  const lines = await deadCodeOf(files);
  return lines.filter((line) => line.startsWith('missing-export ')).map((line) => line.replace(/^\S+ /, ''));
}

const LIB = 'export const real = 1;';
const importing = (specifier: string, clause = '{ extra }') => ({
  'src/index.ts': `import ${clause} from '${specifier}';\nconsole.log(extra);`,
});
const workspace = (fields: object) => ({
  'package.json': manifest({ workspaces: ['lib'], dependencies: { lib: '*' } }),
  'lib/package.json': JSON.stringify({ name: 'lib', ...fields }),
  'lib/src/index.ts': LIB,
  ...importing('lib'),
});

test('it warns at the name, and cites the nearest export', async () => {
  const root = writeProject({
    'package.json': manifest(),
    'src/index.ts': "import { retires } from './a';\nexport { gone as other } from './a';\nconsole.log(retires);",
    'src/a.ts': 'export const retries = 1;',
  });
  expect(await findingsOf(root, ['dead-code', '--missing-exports'])).toMatchObject([
    {
      severity: 'warn',
      line: 1,
      column: 10,
      message: './a does not export retires',
      evidence: ['It leads to src/a.ts, which exports retries'],
    },
    { line: 2, column: 18, name: 'gone', evidence: ['It leads to src/a.ts'] },
  ]);
});

test.each<[string, Files, string?]>([
  ['a declaration without the keyword', { ...importing('./a.js'), 'src/a.ts': `const extra = 1;\n${LIB}` }],
  ['a type', { ...importing('./a', 'type { extra }'), 'src/a.ts': LIB }],
  [
    'stars that form a cycle',
    { ...importing('./a'), 'src/a/index.ts': "export * from '../b';", 'src/b.ts': `export * from './a';\n${LIB}` },
  ],
  [
    'a default, which no star forwards',
    {
      ...importing('./a', 'extra'),
      'src/a.ts': "export * from './b'; export * from 'pkg';",
      'src/b.ts': 'export default 1;',
    },
    'src/index.ts default',
  ],
  [
    'only the broken link of a chain',
    { ...importing('./a'), 'src/a.ts': "export { extra } from './b';", 'src/b.ts': LIB },
    'src/a.ts extra',
  ],
  [
    'an alias',
    { ...importing('@/a'), 'tsconfig.json': '{"compilerOptions":{"paths":{"@/*":["./src/*"]}}}', 'src/a.ts': LIB },
  ],
  ['a workspace that offers its sources', workspace({ exports: { '.': './src/index.ts', './*': './src/*.ts' } })],
  [
    'what neither a file nor its declarations have',
    { ...importing('./a'), 'src/a.js': LIB, 'src/a.d.ts': 'export const real: 1;' },
  ],
  [
    'an import in a component',
    {
      'src/index.ts': "import './A.vue';",
      'src/A.vue': "<script setup>import { extra } from './a';</script><template>{{ extra }}</template>",
      'src/a.ts': LIB,
    },
    'src/A.vue extra',
  ],
])('it reports %s', async (_, files, expected = 'src/index.ts extra') => {
  expect(await missingIn(files)).toEqual([expected]);
});

test.each<[string, Files]>([
  ['a star of a package', { 'src/a.ts': "export * from 'pkg';" }],
  ['a star that leads nowhere', { 'src/a.ts': "export * from './b';", 'src/b.ts': "export * from './gone';" }],
  ['a star of CommonJS', { 'src/a.ts': "export * from './b';", 'src/b.js': 'module.exports = make();' }],
  ['CommonJS', { 'src/a.js': 'exports.real = 1;' }],
  ['CommonJS beside ES syntax', { 'src/a.js': `${LIB}\nObject.assign(module.exports, make());` }],
  ['`export =`', { 'src/a.ts': 'export = { extra: 1 };' }],
  ['an empty file', { 'src/a.js': '' }],
  ['`export import`', { 'src/a.ts': 'namespace N { export const b = 1; }\nexport import extra = N.b;' }],
  ['a destructured export', { 'src/a.ts': 'export const { a: [, ...extra] } = make();' }],
  ['a type that JSDoc declares', { 'src/a.js': `/** @typedef {number} extra */\n${LIB}` }],
  ['an augmentation', { 'src/a.ts': LIB, 'src/more.ts': "export {};\ndeclare module './a' { const extra: 1; }" }],
  ['a mock', { 'src/a.ts': LIB, 'src/a.test.ts': "vi.mock('./a', () => ({ extra: 1 }));" }],
  ['a name of the declarations alone', { 'src/a.js': LIB, 'src/a.d.ts': 'export type extra = 1;' }],
  ['a name of the code alone', { 'src/a.js': 'export const extra = 1;', 'src/a.d.ts': 'export const real: 1;' }],
  ['a declaration that needs no keyword', { 'src/a.d.ts': 'export const real: 1;\ndeclare const extra: 1;' }],
  ['a platform variant', { 'src/a.ts': LIB, 'src/a.web.ts': 'export const extra = 1;' }],
  ['a syntax error', { 'src/a.ts': `${LIB}\nexport const = ;` }],
  ['a generated file', { 'src/a.ts': `// @generated\n${LIB}` }],
  ['a git-ignored file', { 'src/a.ts': LIB, '.gitignore': 'src/a.ts' }],
  ['JSON', { 'src/a.json': '{}' }],
  ['a component', { ...importing('./a.svelte'), 'src/a.svelte': `<script module>${LIB}</script>` }],
  ['a query', { ...importing('./a?url', 'extra'), 'src/a.ts': LIB }],
  ['an unknown query', { ...importing('./a.ts?macro'), 'src/a.ts': LIB }],
  ['a loader', { ...importing('some-loader!./a'), 'src/a.ts': LIB }],
  ["a worker's default", { ...importing('./a.worker', 'extra'), 'src/a.worker.ts': LIB }],
  ['the default of what compiles to CommonJS', { ...importing('./a.cjs', 'extra'), 'src/a.cts': LIB }],
  ['the default of a declaration file', { ...importing('./a', 'extra'), 'src/a.d.ts': 'export const real: 1;' }],
  ["a transform's name", { ...importing('./a', '{ __get__ as extra }'), 'src/a.ts': LIB }],
  ['an expected error', { 'src/index.ts': "// @ts-expect-error\nimport { extra } from './a';", 'src/a.ts': LIB }],
  ['output that is not built', { ...importing('../dist/a.js'), 'src/a.ts': LIB }],
  ['a workspace that offers its output', workspace({ main: 'dist/index.js' })],
  [
    'a package that an alias replaces',
    {
      ...importing('pkg'),
      'package.json': manifest({ dependencies: { pkg: '1' }, browser: { pkg: './src/a.ts' } }),
      'src/a.ts': LIB,
    },
  ],
])('it is silent on %s', async (_, files) => {
  expect(await missingIn({ ...importing('./a'), ...files })).toEqual([]);
});
