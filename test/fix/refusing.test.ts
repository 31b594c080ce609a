import { describe, expect, test } from 'vitest';
import { fix } from '../../src/index.ts';
import { manifest } from '../support/dead-code.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { type Files, readProject, runFix } from './support.ts';

const [WHOLE, FIXED] = ['export const a = 1;\nexport const spare = 2;\n', 'export const a = 1;\n'];
const USER = "import { a } from './a';\nconsole.log(a);\n";
const SOURCES = { 'src/index.ts': USER, 'src/a.ts': WHOLE };
const importing = (...specifiers: string[]) => ({
  ...SOURCES,
  'package.json': manifest(),
  'src/index.ts': specifiers.map((specifier) => `import '${specifier}';\n`).join('') + USER,
});
const TESTED = { 'package.json': '{}', 'lib/a.ts': WHOLE, 'lib/a.test.ts': USER };
const ALIASED = importing('@/b', '@/c', '@/d');
const ALL = ['--min-confidence', 'review'];

describe.each<[string, Files, string]>([
  ['no manifest', SOURCES, 'there is no package.json'],
  ['a broken manifest', { ...SOURCES, 'package.json': '{' }, 'package.json cannot be read'],
  ['tests and no entry', TESTED, 'no entry point was found for package.json'],
  ['an unknown alias', ALIASED, '3 of 4 imports of its own files lead nowhere, such as "@/b" at src/index.ts:1'],
])('a project with %s', (_, files, reason) => {
  test('is refused with the reason and the way out', async () => {
    const root = writeProject(files);
    const { code, stderr } = await runCli(root, ['fix', '--yes', '--no-cache', ...ALL]);
    expect(code).toBe(2);
    expect(stderr).toContain(reason);
    expect(stderr).toMatch(/--verify.*--force/);
    expect(readProject(root)).toEqual(files);
  });

  test('is fixed with --force', async () => {
    const root = writeProject(files);
    await runFix(root, '--yes', '--force', ...ALL);
    expect(Object.values(readProject(root))).toContain(FIXED);
  });
});

test('a preview shows the diff under a warning, and names the flags that apply it', async () => {
  const root = writeProject(ALIASED);
  const { code, stdout, stderr } = await runCli(root, ['fix', '--dry-run', '--no-cache', ...ALL]);
  expect(code).toBe(0);
  expect(stderr).toContain('did not understand this project');
  expect(stdout).toMatch(/^-export const spare[^]*--yes --force/m);
  const codesWith = async (...flags: string[]) =>
    JSON.parse(await runFix(root, '--format', 'json', ...flags)).diagnostics.map((each: { code: string }) => each.code);
  expect(await codesWith()).toEqual(['not-understood']);
  expect(await codesWith('--force')).toEqual([]);
});

test('--verify overrides the refusal', async () => {
  const root = writeProject(ALIASED);
  await runFix(root, '--verify', 'node --version', ...ALL);
  expect(readProject(root)['src/a.ts']).toBe(FIXED);
});

test('the API rejects a write, unless it is forced', async () => {
  const options = { root: writeProject(ALIASED), cache: false, write: true, minConfidence: 'review' } as const;
  await expect(fix(options)).rejects.toThrow('did not understand');
  expect(await fix({ ...options, force: true })).toMatchObject({ written: true });
});

test.each<[string, Files]>([
  ['two typos', importing('./b', './c')],
  ['missing assets', importing('./b.css', './c.png', './d.svg?url')],
  ['imports that the config excuses', { ...ALIASED, '.coppicerc.json': '{"ignoreUnresolvedImports":["@/*"]}' }],
  [
    'a submodule that is not checked out',
    { ...importing('../sub/b', '../sub/c', '../sub/d'), '.gitmodules': '[submodule "sub"]\n\tpath = sub\n' },
  ],
  ['an entry in a script', { ...TESTED, 'package.json': '{"scripts":{"go":"tsx lib/go.ts"}}', 'lib/go.ts': USER }],
  ['an entry in the config', { ...TESTED, '.coppicerc.json': '{"entry":["lib/go.ts"]}', 'lib/go.ts': USER }],
  ['its manifest in a folder', { 'app/package.json': manifest(), 'app/src/index.ts': USER, 'app/src/a.ts': WHOLE }],
])('a project with %s is understood', async (_, files) => {
  const root = writeProject(files);
  await runFix(root, '--yes', ...ALL);
  expect(Object.values(readProject(root))).toContain(FIXED);
});

test('one workspace that is not understood is left out, and refused when it is all that is asked for', async () => {
  const root = writeProject({
    ...SOURCES,
    'src/old.ts': '',
    'package.json': manifest({ workspaces: ['odd'] }),
    ...Object.fromEntries(Object.entries(TESTED).map(([path, text]) => [`odd/${path}`, text])),
  });
  expect(await runFix(root, '--yes', ...ALL)).toMatch(/odd\/lib\/a.ts:2 .*--force: no entry point was found for odd\//);
  expect(readProject(root)).toMatchObject({ 'src/a.ts': FIXED, 'odd/lib/a.ts': WHOLE });
  expect(await runCli(root, ['fix', '--yes', '--no-cache', '--workspace', 'odd'])).toMatchObject({ code: 2 });
});

test('the root of a monorepo needs no entry of its own', async () => {
  const root = writeProject({
    'package.json': JSON.stringify({ workspaces: ['app'], devDependencies: { spare: '1' } }),
    'tools/old.js': 'export const old = 1;\n',
    'app/package.json': manifest(),
    'app/src/index.ts': USER,
    'app/src/a.ts': WHOLE,
  });
  await runFix(root, '--yes', ...ALL);
  expect(readProject(root)['package.json']).not.toContain('spare');
});

test('a rule that reads no code is no reason to refuse', async () => {
  const root = writeProject({ ...SOURCES, 'package.json': manifest() });
  expect(await runFix(root, '--yes', '--rule', 'unused-catalog-entry')).toContain('Nothing to fix.');
});
