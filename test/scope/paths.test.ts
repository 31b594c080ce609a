import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyze, createSession, fix } from '../../src/index.ts';
import { audited, block, branching, edit, repositoryWith } from '../audit/support.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { APP, found, json, MONOREPO, reportOf } from './support.ts';

const IN_SRC = ['unused-file old.ts', 'unused-export trees.ts elm'];
const IN_A = ['unused-dependency package.json idle', 'unused-export src/util.ts spare'];
const codesOf = ({ diagnostics }: { diagnostics: { code: string }[] }) => diagnostics.map(({ code }) => code);

describe('the project above', () => {
  test('is found from a folder, from the working directory, through a link and from outside', async () => {
    const root = writeProject(APP);
    const elsewhere = writeProject({});
    symlinkSync(join(root, 'src'), join(elsewhere, 'link'));
    expect(await found(root, '', 'src')).toEqual(IN_SRC);
    expect(await found(root, 'src')).toEqual(IN_SRC);
    expect(await found(root, 'lib', '../src/', '../src')).toEqual(IN_SRC);
    expect(await found(elsewhere, '', 'link')).toEqual(IN_SRC);
    expect((await reportOf(root, '', 'src')).summary.files).toBe(2);
    expect((await reportOf(root, '')).summary.files).toBe(4);
    expect(existsSync(join(root, 'src/.coppice'))).toBe(false);
  });

  test('is the base for a file and for several paths', async () => {
    const root = writeProject(APP);
    expect(await found(root, 'src', 'trees.ts')).toEqual(['unused-export src/trees.ts elm']);
    expect(await found(root, '', 'lib', 'src/old.ts')).toEqual([
      'unused-export lib/tools.ts axe',
      'unused-file src/old.ts',
    ]);
    expect(await found(root, '', 'package.json')).toEqual(['unused-dependency package.json idle']);
  });

  const unlisted = { ...MONOREPO, 'package.json': '{}' };
  const { 'package.json': _, ...headless } = MONOREPO;
  test.each<[string, Record<string, string>, boolean]>([
    ['workspaces', MONOREPO, true],
    ['pnpm, with no manifest beside it', { ...headless, 'pnpm-workspace.yaml': 'packages:\n  - packages/*\n' }, true],
    ['lerna', { ...unlisted, 'lerna.json': '{}' }, true],
    ['the config', { ...unlisted, '.coppicerc.json': json({ workspaces: { patterns: ['packages/*'] } }) }, true],
    ['nothing', unlisted, false],
    ['an exclusion', { ...MONOREPO, 'package.json': json({ workspaces: ['packages/*', '!packages/a'] }) }, false],
    ['a root above the repository', { ...MONOREPO, 'packages/a/.git/HEAD': '' }, false],
    ['a root that ignores it', { ...MONOREPO, '.gitignore': 'packages/a\n' }, false],
  ])('is the workspace root or not, for a package that is listed by %s', async (_name, files, isListed) => {
    const findings = await found(writeProject(files), '', 'packages/a');
    expect(findings).toContain('unused-export src/util.ts spare');
    expect(findings.includes('unused-export src/util.ts deep')).toBe(!isListed);
  });

  test('is not a manifest that only sets the module type', async () => {
    expect(await found(writeProject({ ...APP, 'src/package.json': '{"type":"module"}' }), 'src')).toEqual(IN_SRC);
  });

  test('keeps a file that it ignores, and lets go of such a folder with a warning', async () => {
    const root = writeProject({ ...APP, '.gitignore': 'src\n' });
    expect(codesOf(await reportOf(root, '', join(root, 'src/old.ts')))).toEqual(['no-files']);
    expect(codesOf(await reportOf(root, '', 'src'))).toEqual(['project-above']);
  });

  test('is never above the repository', async () => {
    const root = writeProject({ ...APP, 'src/.git/HEAD': '' });
    expect(await found(root, 'src')).toContain('unused-file trees.ts');
  });

  test('is left out by --root, with a warning', async () => {
    const root = writeProject(MONOREPO);
    const alone = await reportOf(root, '', '--root', 'packages/a');
    expect(alone.findings.map(({ name }: { name: string }) => name)).toContain('deep');
    expect(codesOf(alone)).toEqual(['project-above']);
    expect(codesOf(await reportOf(root, '', '--root', '.'))).toEqual([]);
    for (const command of [['fix', '--dry-run'], ['list'], ['graph'], ['why', 'src/util.ts']]) {
      expect((await runCli(root, [...command, '--root', 'packages/a'])).stderr).toContain('is analyzed alone');
    }
  });

  test('holds an unlisted package that is named beside its other paths, and no other project', async () => {
    const root = writeProject({ ...APP, 'demo/package.json': '{"main":"a.js"}', 'demo/a.js': '' });
    expect(await found(root, '', 'demo', 'lib')).toEqual(['unused-export lib/tools.ts axe']);
    const other = writeProject(APP);
    expect(await runCli(root, ['src', other])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(`"src" and "${other}" are not in one project`),
    });
    expect(await runCli(root, ['src', 'gone'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('"gone" does not exist'),
    });
  });
});

describe('paths in reports', () => {
  const twins = {
    ...MONOREPO,
    '.git/HEAD': '',
    'packages/a/src/copy.ts': block('one'),
    'packages/b/src/copy.ts': block('one'),
  };

  test('open from the working directory in a terminal, in sentences too', async () => {
    const root = writeProject({ ...APP, 'src/trees.ts': `import 'absent';\n${APP['src/trees.ts']}` });
    for (const format of ['human', 'compact', 'llm']) {
      const printed = async (cwd: string, path: string) => (await runCli(join(root, cwd), [path, '-f', format])).stdout;
      expect(await printed('', 'src')).toMatch(/(?:^|\s)src\/trees\.ts:1:.* but package\.json does/);
      expect(await printed('src', '.')).toMatch(/(?:^|\s)trees\.ts:1:.* but \.\.\/package\.json does/);
      expect(await printed('lib', '../src/trees.ts')).toMatch(/(?:^|\s)\.\.\/src\/trees\.ts:1:/);
    }
    expect((await runCli(join(root, 'src'), ['why', 'trees.ts:oak'])).stdout).toContain('  ../main.ts:');
  });

  test('lead with the copy in scope, and reach the others from the base or the repository', async () => {
    const root = writeProject(twins);
    const { findings, summary, cloneFamilies } = await reportOf(root, '', 'dupes', 'packages/b');
    expect(findings).toMatchObject([{ path: 'src/copy.ts', related: [{ path: '../a/src/copy.ts' }] }]);
    expect(cloneFamilies[0].files).toEqual(['../a/src/copy.ts', 'src/copy.ts']);
    expect(summary).toMatchObject({ analyzedFiles: 3, duplicatedLines: 12 });
    for (const format of ['sarif', 'codeclimate', 'markdown', 'github-annotations']) {
      const { stdout } = await runCli(root, ['dupes', 'packages/b', '-f', format]);
      expect(stdout).toMatch(/packages\/b\/src\/copy\.ts[^]*packages\/a\/src\/copy\.ts/);
      expect(stdout).not.toContain('../');
    }
    const { duplicates } = JSON.parse((await runCli(root, ['dupes', 'packages/b', '-f', 'jscpd-json'])).stdout);
    expect(duplicates[0].fragment).toContain('let total = 0');
  });

  test("leave out a clone whose copy in scope the folder's config hides", async () => {
    const root = writeProject({ ...twins, 'packages/b/.coppicerc.json': json({ ignoreFindings: ['src/copy.ts'] }) });
    expect(await found(root, 'packages/b', 'dupes')).toEqual([]);
  });

  test('start at the folder in answers and lists, and in what flags name', async () => {
    const root = writeProject(MONOREPO);
    const ask = (...argv: string[]) => reportOf(root, '', ...argv, 'packages/a');
    expect(await ask('why', 'src/util.ts:deep')).toMatchObject({ isUsed: true, target: { path: 'src/util.ts' } });
    expect((await ask('impact', 'src/util.ts:deep')).dependents).toMatchObject([{ path: '../b/src/index.ts' }]);
    expect((await ask('graph')).edges).toMatchObject([{ from: 'src/index.ts', to: 'src/util.ts' }]);
    expect((await ask('doctor')).seen).toMatchObject({ files: 2, workspaces: 1, entryPoints: 1 });
    expect(await ask('list', '--files', '--workspaces')).toMatchObject({
      files: ['src/index.ts', 'src/util.ts'],
      workspaces: [{ path: '.' }],
    });
    expect(await found(root, '', 'packages/a', '--file', 'src/u*.ts')).toEqual([IN_A[1]]);
    expect(await found(root, '', 'packages/a', '--file', 'packages/a/src/u*.ts')).toEqual([IN_A[1]]);
    expect(await found(root, '', 'packages', '--workspace', './b')).toEqual(['unused-export b/src/own.ts two']);
  });

  test('a broken file elsewhere is one hint', async () => {
    const root = writeProject({ ...APP, 'lib/x.ts': 'const = ;', 'lib/y.ts': 'const = ;' });
    expect((await reportOf(root, '', 'src')).diagnostics).toMatchObject([
      { code: 'outside-scope', level: 'hint', path: '../lib/x.ts' },
    ]);
  });
});

test('scores, gates and snapshots are those of the scope', async () => {
  const root = writeProject({ ...APP, 'lib/one.ts': block('one') + branching('big', 60), 'lib/two.ts': block('one') });
  const codeOf = async (...argv: string[]) => (await runCli(root, argv)).code;
  expect([await codeOf('dupes', '-t', '5', 'src'), await codeOf('dupes', '-t', '5', 'lib')]).toEqual([0, 1]);
  const saved = await reportOf(root, '', 'health', 'src', '--save-snapshot');
  expect(saved.vitalSigns).toMatchObject({ files: 2, deadFilePercent: 50, duplicationPercent: 0 });
  expect(existsSync(join(root, 'src', saved.snapshot))).toBe(true);
  expect((await reportOf(root, 'src', 'health', '--trend')).trend.from.path).toBe(saved.snapshot);
  await reportOf(root, '', 'health', 'src', 'main.ts', '--save-snapshot');
  expect((await reportOf(root, '', 'health', '--trend')).trend).toBeNull();
  expect((await reportOf(root, '', 'health', 'main.ts', 'src', '--trend')).trend).not.toBeNull();
});

test('an audit blames a change elsewhere for what it leaves dead in the scope', async () => {
  const root = repositoryWith(MONOREPO);
  edit(root, { 'packages/b/src/index.ts': 'console.log(1);\n' });
  expect((await audited(root, 'packages/a')).introduced).toEqual(['unused-export src/util.ts deep']);
  expect((await reportOf(root, 'packages/a', 'audit')).summary).toMatchObject({ changedFiles: 0, inherited: 2 });
  expect(await found(root, 'packages/b', '--changed-since', 'main')).toEqual([]);
});

test('the API takes paths, and its root stays a folder alone', async () => {
  const root = writeProject(MONOREPO);
  const paths = [join(root, 'packages/a')];
  const names = ({ findings }: { findings: { path: string; name?: string }[] }) =>
    findings.map(({ path, name }) => `${path} ${name}`);
  expect(names(await analyze({ paths, files: ['src'] }))).toEqual(['src/util.ts spare']);
  expect((await fix({ paths })).files.map(({ path }) => path)).toEqual(['package.json', 'src/util.ts']);
  const session = createSession({ paths, files: ['src'] });
  session.setText('../b/src/index.ts', '');
  expect(names(await session.analyze())).toEqual(['src/util.ts spare', 'src/util.ts deep']);
  expect(codesOf(await analyze({ root: paths[0] }))).toEqual(['project-above']);
});
