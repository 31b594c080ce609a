import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readProject, runFix } from '../fix/support.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { APP, MONOREPO, reportOf } from './support.ts';

test('edits only in the paths, and keeps what dead code elsewhere imports', async () => {
  const files = {
    ...APP,
    'src/needed.ts': 'export const needed = 1;\n',
    'src/trees.ts': `${APP['src/trees.ts']}export const ash = 3;\n`,
    'lib/dead.ts':
      "import { needed } from '../src/needed';\nimport { ash } from '@/trees';\nexport default [needed, ash];\n",
  };
  const root = writeProject(files);
  expect(await runFix(root, 'src', '--yes', '--allow-remove-files')).toMatch(/src\/needed\.ts:1 .*lib\/dead\.ts/);
  const { 'src/old.ts': _, ...staying } = files;
  expect(readProject(root)).toEqual({ ...staying, 'src/trees.ts': 'export const oak = 1;\nexport const ash = 3;\n' });
  expect(existsSync(join(root, 'src/.coppice'))).toBe(false);
});

test('its JSON starts at the folder, and its check runs in the package', async () => {
  const root = writeProject({ ...MONOREPO, 'packages/a/check.js': '' });
  const { files, install } = await reportOf(root, '', 'fix', 'packages/a', '--verify', 'node check.js');
  expect(files).toMatchObject([{ path: 'package.json' }, { path: 'src/util.ts' }]);
  expect(install).toEqual([{ command: 'npm install', directory: '../..' }]);
  expect((await reportOf(root, '', 'fix', 'packages/a', '--undo')).restored).toEqual(['package.json', 'src/util.ts']);
});

test('--undo takes back the last fix in its paths, and no other', async () => {
  const root = writeProject(MONOREPO);
  const isWhole = (path: keyof typeof MONOREPO) => readFileSync(join(root, path), 'utf8') === MONOREPO[path];
  const state = () => [isWhole('packages/a/src/util.ts'), isWhole('packages/b/src/own.ts')];
  await runFix(root, 'packages/a', '--yes');
  await runFix(root, 'packages/b/src', '--yes');
  await runFix(join(root, 'packages/a/src'), '--undo');
  expect(state()).toEqual([true, false]);
  expect((await runCli(root, ['fix', 'packages/a', '--undo'])).stderr).toContain('no fix to undo');
  await runFix(root, '--undo');
  expect(state()).toEqual([true, true]);
});

test.each([[['src']], [[]], [['--root', 'src']]])(
  'the journal of a folder that was fixed alone is undone with %j',
  async (paths) => {
    const root = writeProject(APP);
    await runFix(
      root,
      '--root',
      'src',
      '--yes',
      '--force',
      '--allow-remove-files',
      '--min-confidence',
      'review',
      '--file',
      'old.ts',
    );
    expect(existsSync(join(root, 'src/.coppice/undo/last.json'))).toBe(true);
    await runFix(root, ...paths, '--undo');
    expect(readProject(root)).toEqual(APP);
  },
);

test('--undo leaves the fix of another project below alone', async () => {
  const root = writeProject({ ...MONOREPO, 'package.json': '{}' });
  await runFix(root, 'packages/b', '--yes');
  expect((await runCli(root, ['fix', '--undo'])).stderr).toContain('no fix to undo');
});
