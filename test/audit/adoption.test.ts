import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findingsOf, runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { audited, block, branching, brief, edit, repositoryWith } from './support.ts';

const FILES = {
  'src/index.ts': `export * from './a';\nexport * from './b';\n${branching('pick', 17)}`,
  'src/a.ts': block('a', 12),
  'src/b.ts': block('b', 12),
  'src/old.ts': 'export const old = 1;\n',
};
const listed = async (root: string, ...argv: string[]): Promise<string[]> => (await findingsOf(root, argv)).map(brief);

test('a baseline hides what it knows, until that gets worse', async () => {
  const root = repositoryWith(FILES);
  await runCli(root, ['--save-baseline', 'known.json']);
  edit(root, { 'src/index.ts': `\n\n${FILES['src/index.ts']}`, 'src/b.ts': block('b', 9) });
  expect(await listed(root, '--baseline', 'known.json')).toEqual([]);
  edit(root, {
    'src/index.ts': FILES['src/index.ts'].replace('n === 3', 'n === 3 || n < 0'),
    'src/new.ts': 'export {};',
  });
  expect(await listed(root, '--baseline', 'known.json')).toEqual([
    'complexity src/index.ts pick',
    'unused-file src/new.ts',
  ]);
});

test('analyses share a file, a line for each finding, and only their own entries go stale', async () => {
  const root = repositoryWith(FILES);
  const paths = (): unknown =>
    readFileSync(join(root, 'known.json'), 'utf8').match(/(?<=^ +"\w+": \{.*"path":")[^"]+/gm);
  for (const command of ['dead-code', 'health', 'dupes'])
    await runCli(root, [command, '--save-baseline', 'known.json']);
  expect(paths()).toEqual(['src/a.ts', 'src/index.ts', 'src/old.ts']);
  edit(root, { 'src/old.ts': null });
  const argv = ['dead-code', '--baseline', 'known.json'];
  expect(await runCli(root, argv)).toMatchObject({ code: 0, stderr: expect.stringContaining('1 stale entry') });
  await runCli(root, [...argv, '--prune-baseline']);
  expect(paths()).toEqual(['src/a.ts', 'src/index.ts']);
});

test.each([
  [null, 'does not exist'],
  ['<<<<<<< HEAD\n', 'merge conflict'],
  ['{ "baselineVersion": 9 }', 'Upgrade'],
  ['{ "baselineVersion": 1, "findings": { "a": 1 } }', 'not a baseline'],
])('the baseline %j is refused', async (text, cause) => {
  const root = repositoryWith(FILES);
  edit(root, { 'known.json': text });
  expect(await runCli(root, ['--baseline', 'known.json'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
});

test("audit takes baselines from the config, fallow's too, and a flag wins", async () => {
  const audit = {
    gate: 'all',
    deadCodeBaseline: 'dead.json',
    healthBaseline: 'health.json',
    dupesBaseline: 'dupes.json',
  };
  const root = repositoryWith({
    ...FILES,
    '.fallowrc.json': JSON.stringify({ audit }),
    'dead.json': '{ "kind": "dead-code", "unused_files": ["unused-file:src/old.ts"] }',
    'health.json': '{ "finding_counts": { "src/index.ts": { "complexity_moderate": { "count": 1 } } } }',
    'dupes.json': '{ "clone_groups": ["src/a.ts:1-15|src/b.ts:1-15"] }',
    'empty.json': '{ "baselineVersion": 1, "findings": {} }',
  });
  expect((await audited(root)).introduced).toEqual([]);
  expect((await audited(root, '--dead-code-baseline', 'empty.json')).introduced).toEqual(['unused-file src/old.ts']);
});

test('a regression gate fails only above the tolerance', async () => {
  const root = repositoryWith({
    ...FILES,
    '.coppicerc.json': '{ "regression": { "baseline": { "totalIssues": 1 } } }',
  });
  const codeOf = async (...flags: string[]): Promise<number> =>
    (await runCli(root, ['--fail-on-regression', ...flags])).code;
  await runCli(root, ['--save-regression-baseline', 'counts.json']);
  const saved = ['--regression-baseline', 'counts.json'];
  expect([await codeOf(), await codeOf(...saved)]).toEqual([0, 0]);
  edit(root, { 'src/new.ts': 'export {};' });
  expect([await codeOf(), await codeOf(...saved), await codeOf('--tolerance', '1')]).toEqual([1, 1, 0]);
  expect([await codeOf(...saved, '--tolerance', '30%'), await codeOf(...saved, '--tolerance', '34%')]).toEqual([1, 0]);
});

test('--changed-since keeps the changed files, and --changed-workspaces their packages', async () => {
  const root = repositoryWith({
    'package.json': '{ "workspaces": ["packages/*"] }',
    'packages/a/package.json': '{ "name": "a", "main": "index.js" }',
    'packages/a/index.js': '',
    'packages/a/old.js': 'export {};',
    'packages/b/package.json': '{ "name": "b", "main": "index.js" }',
    'packages/b/index.js': '',
    'packages/b/old.js': 'export {};',
  });
  expect(await listed(root, '--changed-since', 'main')).toEqual([]);
  edit(root, { 'packages/a/new.js': 'export {};' });
  expect(await listed(root, '--changed-since', 'main')).toEqual(['unused-file packages/a/new.js']);
  expect(await listed(root, '--changed-workspaces', 'main')).toEqual([
    'unused-file packages/a/new.js',
    'unused-file packages/a/old.js',
  ]);
});

test('a baseline may be UTF-16 and hold comments', async () => {
  const root = repositoryWith(FILES);
  await runCli(root, ['--save-baseline', 'known.json']);
  const file = join(root, 'known.json');
  writeFileSync(file, `\uFEFF// Ours.\n${readFileSync(file, 'utf8')}`, 'utf16le');
  expect(await listed(root, '--baseline', 'known.json')).toEqual([]);
});

test('what --top leaves out is not pruned from a baseline', async () => {
  const root = repositoryWith({ 'src/index.ts': branching('one', 25) + branching('two', 30) });
  await runCli(root, ['health', '--complexity', '--save-baseline', 'known.json']);
  await runCli(root, ['health', '--complexity', '--top', '1', '--baseline', 'known.json', '--prune-baseline']);
  expect(await listed(root, 'health', '--complexity', '--baseline', 'known.json')).toEqual([]);
});

test('--file takes an absolute path that leads through a link', async () => {
  const root = repositoryWith(FILES);
  const link = join(writeProject({}), 'link');
  symlinkSync(root, link, 'junction');
  expect(await listed(root, 'dead-code', '--file', join(link, 'src/old.ts'))).toEqual(['unused-file src/old.ts']);
});
