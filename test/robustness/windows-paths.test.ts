import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { deadCodeOf, manifest } from '../support/dead-code.ts';
import { findingsOf } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

/** One export of a source file, with `node:path` as it is on Windows. */
function onWindows(file: string, name: string) {
  const outfile = join(writeProject({}), 'windows.cjs');
  buildSync({
    stdin: { contents: `export { ${name} } from './src/${file}';`, resolveDir: process.cwd() },
    outfile,
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['oxc-parser', 'oxc-resolver'],
    alias: { 'node:path': 'node:path/win32' },
    logLevel: 'error',
  });
  return createRequire(import.meta.url)(outfile)[name];
}

test('a path from an editor is placed in the project, whatever its drive or slashes', () => {
  const pathWithin = onWindows('project/disk-paths.ts', 'pathWithin');
  const inside = ['C:\\app\\src\\a.ts', 'c:/app/src/a.ts', 'src\\a.ts', '.\\lib\\..\\src/a.ts'];
  const outside = ['D:\\app\\src\\a.ts', 'C:\\app2\\a.ts', '..\\a.ts', '\\\\server\\share\\app\\a.ts'];
  expect(inside.map((path) => pathWithin('C:\\app', path))).toEqual(inside.map(() => 'src/a.ts'));
  expect(outside.map((path) => pathWithin('C:\\app', path))).toEqual(outside.map(() => undefined));
  expect(pathWithin('\\\\server\\share\\app', '\\\\server\\share\\app\\a.ts')).toBe('a.ts');
});

test('a typed path becomes a path of the project', () => {
  const pathInProject = onWindows('cli/arguments/typed-paths.ts', 'pathInProject');
  const typed = ['src\\a.ts', '.\\src\\a.ts', 'c:\\app\\src\\a.ts'];
  expect(typed.map((path) => pathInProject(path, { root: 'C:\\app' }, 'C:\\app'))).toEqual(typed.map(() => 'src/a.ts'));
});

test('manifests, tsconfigs, scripts and tool configs may use backslashes', async () => {
  const found = await deadCodeOf({
    'package.json': manifest({
      main: 'src\\index.ts',
      bin: '.\\bin\\run.js',
      workspaces: ['packages\\*'],
      scripts: { a: 'node scripts\\build.js && node .\\scripts\\test.js && webpack' },
      devDependencies: { webpack: '5' },
    }),
    'tsconfig.json': JSON.stringify({ extends: '.\\config\\base.json' }),
    'config/base.json': JSON.stringify({ compilerOptions: { baseUrl: '..\\src', paths: { '@/*': ['lib\\*'] } } }),
    'webpack.config.js': String.raw`module.exports = { entry: ['.\\web\\a.js', __dirname + '\\web\\b.js'] };`,
    'packages/a/package.json': '{ "name": "a", "main": "main.js" }',
    'src/index.ts': "import '@/a';",
    ...Object.fromEntries(
      'src/lib/a.ts bin/run.js scripts/build.js scripts/test.js web/a.js web/b.js packages/a/main.js dead.js'
        .split(' ')
        .map((path) => [path, '']),
    ),
  });
  expect(found).toEqual(['unused-file dead.js']);
});

test('--file takes backslashes', async () => {
  const root = writeProject({ 'index.js': '', 'src/a.js': '', 'src/b.js': '' });
  expect((await findingsOf(root, ['--file', '.\\src\\a.js'])).map(({ path }) => path)).toEqual(['src/a.js']);
});
