// Repositories and git settings as users really have them.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { findingsOf, runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { audited, branching, brief, commit, edit, git, MANIFEST, repositoryWith } from './support.ts';

const FILES = { 'src/index.ts': branching('pick', 3), 'src/old.ts': 'export const old = 1;\n' };
const UNUSED = 'export const fresh = 2;\n';
const SETTINGS = {
  'diff.noprefix': 'true',
  'diff.relative': 'true',
  'diff.renames': 'copies',
  'diff.orderFile': 'gone.txt',
  'core.quotePath': 'true',
  'core.abbrev': '5',
  'color.ui': 'always',
  'format.pretty': 'fuller',
  'log.showSignature': 'true',
  'log.showRoot': 'false',
  'i18n.logOutputEncoding': 'UTF-16',
  'status.showUntrackedFiles': 'no',
};

afterEach(() => vi.unstubAllEnvs());

test("odd names and the user's git config change nothing", async () => {
  const root = repositoryWith(FILES);
  const odd = ['src/a "b" é.ts', 'src/-dash.ts', 'src/line\nbreak.ts', 'src/:(glob)*.ts'];
  commit(root, {
    ...Object.fromEntries(odd.map((path) => [path, 'export {};'])),
    'src/index.ts': branching('pick', 4),
  });
  const history = ['health', '--ownership', '--min-commits', '1', '--format', 'json', '--no-cache'];
  const plain = await runCli(root, history);
  for (const [key, value] of Object.entries(SETTINGS)) git(root, 'config', key, value);
  expect((await audited(root)).introduced).toEqual(odd.sort().map((path) => `unused-file ${path}`));
  expect(await runCli(root, history)).toEqual(plain);
  expect(JSON.parse(plain.stdout).hotspots).toMatchObject([{ path: 'src/index.ts', commits: 2 }]);
});

test('the relative paths that a hook inherits hold in a subfolder', async () => {
  const root = repositoryWith({ 'web/package.json': MANIFEST, 'web/src/index.ts': '', 'web/src/old.ts': UNUSED });
  edit(root, { 'web/src/new.ts': 'export {};' });
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(root);
  vi.stubEnv('GIT_DIR', '.git').stubEnv('GIT_WORK_TREE', '.');
  const { introduced } = await audited(root, 'web').finally(() => cwd.mockRestore());
  expect(introduced).toEqual(['unused-file src/new.ts']);
});

test('a file may take the place of a submodule', async () => {
  const root = repositoryWith(FILES);
  git(root, 'update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},src/lib.ts`);
  git(root, 'commit', '--message', 'Add a submodule');
  git(root, 'rm', '--cached', 'src/lib.ts');
  commit(root, { 'src/lib.ts': UNUSED });
  expect((await audited(root, '--base', 'HEAD~')).introduced).toEqual(['unused-file src/lib.ts']);
});

test('with a split index, a tracked file is analyzed though .gitignore names it', async () => {
  const root = repositoryWith(FILES);
  writeFileSync(join(root, '.gitignore'), 'old.ts\n');
  // Git writes a racily clean entry again, which would give the split away.
  git(root, 'read-tree', 'HEAD');
  git(root, 'update-index', '--split-index');
  expect((await findingsOf(root, ['dead-code'])).map(brief)).toEqual(['unused-file src/old.ts']);
});

test('.gitignore does not reach into a submodule', async () => {
  const root = repositoryWith({ ...FILES, '.gitignore': 'lib.ts\n' });
  edit(root, { 'src/lib.ts': UNUSED, 'src/inner/lib.ts': UNUSED });
  git(join(root, 'src/inner'), 'init');
  const found = (await findingsOf(root, ['dead-code'])).map(brief);
  expect(found).toEqual(['unused-file src/inner/lib.ts', 'unused-file src/old.ts']);
});

test('--changed-since refuses a project that git ignores', async () => {
  const root = repositoryWith({ '.gitignore': 'web\n' });
  edit(root, { 'web/package.json': MANIFEST, 'web/src/new.ts': UNUSED });
  const outcome = await runCli(root, ['web', '--changed-since', 'main', '--no-cache']);
  expect(outcome).toMatchObject({ code: 2, stderr: expect.stringContaining('git ignores') });
});

test('health says why git refuses a repository', async () => {
  const root = repositoryWith(FILES);
  git(root, 'config', 'core.repositoryFormatVersion', '9');
  expect((await runCli(root, ['health', '--hotspots', '--no-cache'])).stderr).toContain('Expected git repo version');
});

test('init writes no hook into a folder that other repositories share', async () => {
  const root = repositoryWith(FILES);
  git(root, 'config', 'core.hooksPath', writeProject({}));
  expect(await runCli(root, ['init', '--hooks'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('hooksPath'),
  });
  git(root, 'config', 'core.hooksPath', '.githooks');
  expect((await runCli(root, ['init', '--hooks'])).stdout).toContain(join('.githooks', 'pre-commit'));
});

test('init finds the hooks of a linked worktree', async () => {
  const root = repositoryWith(FILES);
  const linked = join(writeProject({}), 'linked');
  git(root, 'worktree', 'add', linked, 'main');
  expect((await runCli(linked, ['init', '--hooks'])).stdout).toContain(join('.git', 'hooks', 'pre-commit'));
});

test('code with CR line ends is recognized when it moves', async () => {
  const code = branching('pick', 25).replaceAll('\n', '\r');
  const root = repositoryWith({ 'src/index.ts': "export * from './a';", 'src/a.ts': code });
  edit(root, { 'src/index.ts': "export * from './b';", 'src/a.ts': null, 'src/b.ts': `// Moved.\r${code}` });
  expect(await audited(root)).toMatchObject({ introduced: [], resolved: [] });
});
