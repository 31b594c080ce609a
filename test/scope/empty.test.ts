import { describe, expect, test } from 'vitest';
import { repositoryWith } from '../audit/support.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { reportOf } from './support.ts';

const CLEAN = {
  'package.json': '{"name":"app","main":"src/index.ts"}',
  'src/index.ts': 'console.log(1);\n',
  'test/a.test.ts': 'console.log(2);\n',
  'docs/a.md': 'Words.\n',
};

describe.each<[string[], Record<string, string>, string]>([
  [[], {}, 'No files to analyze'],
  [[], { 'package.json': '{}' }, 'No files to analyze'],
  [[], { ...CLEAN, '.coppicerc.json': '{"ignorePatterns":["**"]}' }, '"ignorePatterns"'],
  [['docs'], CLEAN, 'No files to analyze'],
  [['dupes', 'test'], CLEAN, 'leaves out all'],
  [['src', '--file', 'test/a.test.ts'], CLEAN, 'No files to analyze'],
  [['--file', 'docs/a.md'], CLEAN, 'No files to analyze'],
  [['--file', 'src/gone.ts'], CLEAN, 'matches "src/gone.ts"'],
  [['--file', 'src/index.ts,src/*.js'], CLEAN, 'matches "src/*.js"'],
  [['dead-code', '--boundary-violations'], CLEAN, 'No rule ran'],
  [['dupes', '--skip', 'dupes'], CLEAN, 'No rule ran'],
  [[], { ...CLEAN, '.coppicerc.json': '{"rules":{"*":"off"}}' }, 'No rule ran'],
])('%j that checks nothing', (argv, files, note) => {
  test('says so without a tick, and fails on request', async () => {
    const root = writeProject(files);
    const { code, stdout } = await runCli(root, [...argv, '--quiet']);
    expect([code, stdout]).toEqual([0, expect.stringContaining(note)]);
    expect(stdout).not.toContain('✔');
    const failed = await runCli(root, [...argv, '--fail-on-empty', '--format', 'json']);
    expect([failed.code, JSON.parse(failed.stdout).failedGates]).toEqual([1, [expect.stringContaining(note)]]);
  });
});

test.each([[[]], [['health', '--score']], [['package.json']], [['--file', 'package.json']], [['flags']]])(
  '%j checks something',
  async (argv) => {
    expect(await runCli(writeProject(CLEAN), [...argv, '--fail-on-empty'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('✔'),
    });
  },
);

test('no format shows a pass, and audit, fix and report follow', async () => {
  const root = repositoryWith(CLEAN);
  const print = async (format: string) => (await runCli(root, ['docs', '--format', format])).stdout;
  expect(await print('markdown')).toMatch(/warn[^]*No files/);
  expect(await print('llm')).toMatch(/status: warn[^]*No files/);
  expect(await print('badge')).toContain('not checked');
  expect(await print('github-annotations')).toContain('::warning');
  expect((await reportOf(root, '', 'audit')).verdict).toBe('pass');
  expect((await reportOf(root, '', 'audit', '--file', 'gone.ts')).verdict).toBe('warn');
  for (const argv of [
    ['audit', '--file', 'gone.ts'],
    ['fix', 'docs', '--yes'],
    ['fix', '--rule', 'complexity'],
    ['report', 'docs'],
  ]) {
    expect([(await runCli(root, argv)).code, (await runCli(root, [...argv, '--fail-on-empty'])).code]).toEqual([0, 1]);
  }
});
