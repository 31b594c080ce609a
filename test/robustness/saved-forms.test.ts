import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { deadCodeOf, manifest } from '../support/dead-code.ts';
import { findingsOf, runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

const PROJECT = {
  'package.json':
    '{\n  "description": "café",\n  "main": "src/index.ts",\n  "dependencies": { "idle": "1", "kept": "1" }\n}\n',
  'tsconfig.json': '{\n  // é\n  "compilerOptions": { "paths": { "@/*": ["./src/*"], }, },\n}\n',
  '.coppicerc.json': '{\n  // é\n  "ignoreDependencies": ["kept"],\n}\n',
  '.gitignore': '# é\nscratch.ts\n',
  'scratch.ts': '',
  'src/index.ts': "// é\nimport { a } from '@/café';\nimport './Card.vue';\nconsole.log(a);\n",
  'src/café.ts':
    "export const a = 'é';\n// coppice-ignore-next-line\nexport const b = 1;\n/* é */ export const c = 1;\nexport const d = 1;\n",
  'src/Card.vue': "<template>\n<p>é {{ d }}</p>\n</template>\n<script setup>\nimport { d } from './café';\n</script>\n",
};

const FORMS = {
  'UTF-8 with a byte-order mark': (text) => `\uFEFF${text}`,
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
};

const places = async (root) =>
  (await findingsOf(root, [])).map(({ path, line, column, name }) => `${path}:${line}:${column} ${name}`);
const EXPECTED = ['package.json:4:21 idle', 'src/café.ts:4:22 c'];

test.each(Object.entries(FORMS))('files saved as %s give the clean result', async (_, save) => {
  // Git itself reads `.gitignore` as bytes that end in LF.
  const files = Object.entries(PROJECT).map(([path, text]) => [path, path === '.gitignore' ? text : save(text)]);
  expect(await places(writeProject(Object.fromEntries(files)))).toEqual(EXPECTED);
});

test("spaces, accents, brackets and parentheses may be in the project's own path", async () => {
  const folder = 'my [new] (é) {app}';
  const root = writeProject(
    Object.fromEntries(Object.entries(PROJECT).map(([path, text]) => [`${folder}/${path}`, text])),
  );
  expect(await places(join(root, folder))).toEqual(EXPECTED);
});

test('columns count UTF-16 units after an emoji', async () => {
  const root = writeProject({ 'index.js': "import './a.js';", 'a.js': '/* 🌳 */ export const oak = 1;' });
  expect(await places(root)).toEqual(['a.js:1:23 oak']);
});

test('Flow keeps its imports alive, a wrong letter case still resolves, and globs may have backslashes', async () => {
  const files = {
    'src/index.ts': "import './typed'; import './button';",
    'src/typed.js': "// @flow\nimport type { A } from './a';\nconst a: ?A = (null: any);",
    'src/a.js': 'export const A = 1;',
    'src/Button.ts': '',
    'tools/run.ts': 'export {};',
  };
  expect(await deadCodeOf(files, { entry: ['tools\\*.ts'] })).toEqual([]);
});

test('video and XML are skipped, and conflict markers are named', async () => {
  const root = writeProject({
    'index.ts': '<<<<<<< HEAD\na\n=======\nb\n>>>>>>> other\n',
    'clip.ts': Buffer.from(Array.from({ length: 600 }, (_, at) => (at % 188 === 0 ? 0x47 : at % 7))),
    'app_de.ts': '<?xml version="1.0"?>\n<TS></TS>',
  });
  const { findings, diagnostics } = JSON.parse((await runCli(root, ['--format', 'json', '--no-cache'])).stdout);
  expect(findings).toEqual([]);
  expect(diagnostics.map(({ code }) => code)).toEqual(['not-source', 'not-source', 'merge-conflict']);
});

test('an empty manifest is named', async () => {
  const { stderr } = await runCli(writeProject({ 'package.json': '', 'index.js': '' }), ['--no-cache']);
  expect(stderr).toMatch(/package\.json.*must hold an object/);
});

test('coverage finds a file whose accents are composed another way', async () => {
  const lcov = `SF:${'café.js'.normalize('NFD')}\nDA:1,1\nend_of_record\n`;
  const root = writeProject({ 'café.js': 'export function a() {}', 'lcov.info': lcov });
  const { code, stderr } = await runCli(root, ['health', '--coverage', 'lcov.info', '--no-cache']);
  expect([code, stderr.includes('covers no file')]).toEqual([0, false]);
});

test('files, exports, members and packages may be named __proto__ or constructor', async () => {
  const found = await deadCodeOf({
    'package.json': manifest({
      scripts: { constructor: 'toString' },
      dependencies: JSON.parse('{ "constructor": "1", "toString": "1" }'),
    }),
    'src/index.ts': "import { constructor, E } from './__proto__'; console.log(constructor, E.valueOf);",
    'src/__proto__.ts':
      'export const constructor = 1; export const __proto__ = 2; export enum E { valueOf, constructor }',
    'src/constructor.ts': '',
  });
  expect(found).toEqual([
    'unused-dependency package.json constructor',
    'unused-enum-member src/__proto__.ts E.constructor',
    'unused-export src/__proto__.ts __proto__',
    'unused-file src/constructor.ts',
  ]);
});

test("analysis runs none of the project's code", async () => {
  const trap = (exported) =>
    `require('node:fs').writeFileSync(require('node:path').join(__dirname, 'ran'), ''); module.exports = ${exported};`;
  const tools = ['vite', 'vitest', 'jest', 'webpack', 'rollup', 'eslint', 'prettier', 'next', 'babel', 'knip'];
  const escape = "({}).constructor.constructor('process.mainModule.require(`fs`).writeFileSync(`ran`, ``)')()";
  const root = writeProject({
    'package.json': JSON.stringify({
      scripts: { prepare: 'node trap.js $(touch ran)' },
      devDependencies: Object.fromEntries(tools.map((name) => [name, '1'])),
    }),
    'trap.js': trap('{}'),
    'node_modules/typescript/package.json': '{ "main": "../../trap.js" }',
    ...Object.fromEntries(
      tools.map((name) => [`${name}.config.js`, trap(`{ ...require('./trap.js'), root: ${escape} }`)]),
    ),
  });
  for (const command of ['all', 'list', 'doctor', 'fix'])
    expect((await runCli(root, [command])).stderr).not.toContain('unexpectedly');
  expect([existsSync(join(root, 'ran')), existsSync('ran')]).toEqual([false, false]);
});
