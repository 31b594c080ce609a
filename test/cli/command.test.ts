import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/cli/command-list.ts';
import { textOption } from '../../src/cli/arguments/option.ts';
import { flagsOf, parseArguments } from '../../src/cli/arguments/parse-arguments.ts';
import { startProgress } from '../../src/cli/process/progress.ts';
import { findingsOf, runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

const BRANCHING = 'export function pick(a) { return a ? 1 : 2; }\n';
const project = (config: object = {}, files: Record<string, string> = {}) =>
  writeProject({
    'package.json': '{ "name": "app", "main": "src/index.js" }',
    '.coppicerc.json': JSON.stringify({ health: { maxCyclomatic: 1 }, ...config }),
    'src/index.js': BRANCHING,
    ...files,
  });
const COMPLEXITY = ['health', '--complexity', '--no-cache'];

test.each([
  [['helth'], '"helth" is neither a command nor a directory. Did you mean "health"?'],
  [['--prodution'], 'Did you mean --production?'],
  [['--format', 'jsn'], '--format cannot be "jsn". Did you mean "json"?'],
  [['--format'], '--format needs a value'],
  [['--threads', '0'], 'whole number of at least 1'],
  [['--quiet=yes'], '--quiet takes no value'],
  [['--only', 'complexty'], 'Did you mean "complexity"?'],
  [['--min-tokens', '9'], 'It belongs to "coppice dupes"'],
  [['--fix'], 'run "coppice fix"'],
  [['--__proto__.x=1'], 'has no flag'],
  [['./gone'], 'does not exist'],
  [['--root', 'src/index.js'], 'is not a directory'],
  [['--root', '.', 'src'], 'Give either paths such as "src" or --root'],
  [['init', '.', 'src'], 'Unexpected argument "src"'],
  [['--config', 'gone.json'], 'gone.json does not exist'],
  [['--no-cache', '--group-by', 'owner'], 'needs a CODEOWNERS file'],
  [['--no-cache', '--output-file', 'src'], 'Cannot write "src"'],
])('%j exits 2 with advice', async (argv, advice) => {
  const { code, stdout, stderr } = await runCli(project(), argv);
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
  expect(stderr).toContain(advice);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test.each([
  ['error', [], 1],
  ['error', ['--format', 'json'], 1],
  ['error', ['--max-issues', '1'], 0],
  ['error', ['--max-cyclomatic', '2'], 0],
  ['error', ['--no-exit-code'], 0],
  ['warn', [], 0],
  ['warn', ['--fail-on-issues'], 1],
  ['warn', ['--ci'], 1],
  ['info', ['--fail-on-issues'], 0],
])('a finding at %s with %j exits %i', async (severity, flags, code) => {
  expect((await runCli(project({ rules: { complexity: severity } }), [...COMPLEXITY, ...flags])).code).toBe(code);
});

test.each(COMMANDS)('$name has help with examples, and no flag twice', async ({ name, load }) => {
  expect((await runCli('.', [name, '--help'])).stdout).toMatch(/Usage: coppice[^]*Examples:\n {2}\S/);
  const flags = Object.values((await load()).options).flatMap(flagsOf);
  expect(flags).toEqual([...new Set(flags)]);
});

test('a value that looks like a number stays as typed', () => {
  const command = { options: { base: textOption('--base <ref>', '') }, examples: [], run: async () => 0 };
  expect(parseArguments(['--base', '01e10', '007'], command)).toMatchObject({
    options: { base: '01e10' },
    args: ['007'],
  });
});

test('flags may come before the command, and a value is not taken for one', async () => {
  const commandOf = async (argv: string[]) =>
    JSON.parse((await runCli(project(), ['--no-cache', '-f', 'json', ...argv])).stdout).command;
  expect(await commandOf(['dupes'])).toBe('dupes');
  expect(await commandOf(['--only', 'dupes'])).toBe('all');
  expect(await commandOf(['check'])).toBe('dead-code');
});

test('--only and --skip take analyses and rules', async () => {
  const root = project();
  const rules = async (argv: string[]) => (await findingsOf(root, argv)).map(({ rule }) => rule);
  expect(await rules(['--only', 'complexity'])).toEqual(['complexity']);
  expect(await rules(['--skip', 'complexity'])).toEqual([]);
  expect(await rules(['--skip', 'health'])).toEqual([]);
});

test('colour needs a terminal, and paths lead from the working directory', async () => {
  const root = project();
  expect((await runCli(root, COMPLEXITY, { isTerminal: true })).stdout).toContain('\u001B[');
  expect((await runCli(root, COMPLEXITY, { isTerminal: true, env: { NO_COLOR: '1' } })).stdout).not.toContain('\u001B');
  expect((await runCli(join(root, 'src'), [...COMPLEXITY, '..'])).stdout).toContain(' index.js:1:');
});

test('reports go to files, SARIF with paths from the top of the repository', async () => {
  const root = writeProject({ '.git/HEAD': '', 'web/package.json': '{}', 'web/index.js': BRANCHING });
  const files = ['-f', 'json', '-o', 'out/report.json', '--sarif-file', 'out/report.sarif'];
  expect((await runCli(root, [...COMPLEXITY, 'web', '--max-cyclomatic', '1', ...files])).stdout).toBe('');
  expect(readFileSync(join(root, 'out/report.json'), 'utf8')).toContain('"path": "index.js"');
  expect(readFileSync(join(root, 'out/report.sarif'), 'utf8')).toContain('"uri": "web/index.js"');
});

test.each([
  ['owner', ['(unowned)', '@lib']],
  ['directory', ['lib', 'src']],
  ['package', ['app']],
])('--group-by %s', async (key, expected) => {
  const root = project({}, { 'lib/b.js': BRANCHING, CODEOWNERS: 'lib/ @lib\n' });
  const { groups } = JSON.parse((await runCli(root, [...COMPLEXITY, '--group-by', key, '-f', 'json'])).stdout);
  expect(groups.map((group: { key: string }) => group.key)).toEqual(expected);
});

test('a glob that matches nothing gets a hint, which --quiet hides', async () => {
  const root = project({ entry: ['src/gone.js', 'src/*.js'] });
  const { stderr } = await runCli(root, [...COMPLEXITY, '--no-progress']);
  expect(stderr).toBe('hint: .coppicerc.json: "src/gone.js" in "entry" matches no file.\n');
  expect((await runCli(root, [...COMPLEXITY, '--quiet'])).stderr).toBe('');
});

test('an ignored package that is neither declared nor imported gets a hint', async () => {
  const root = project({ ignoreDependencies: ['gone', '@acme/*'] }, { 'src/index.js': `import '@acme/ui/button';` });
  const { stderr } = await runCli(root, ['dead-code', '--no-cache', '--no-progress']);
  expect(stderr).toBe('hint: .coppicerc.json: "gone" in "ignoreDependencies" matches no package.\n');
});

test.each([[['--unused-files']], [['--skip', 'unused-type']]])('%j keeps what an override turns off', async (flags) => {
  const overrides = [{ files: ['old/**'], rules: { 'unused-file': 'off' } }];
  const root = project({ overrides }, { 'old/a.js': 'run();', 'new/b.js': 'run();' });
  expect((await findingsOf(root, ['dead-code', ...flags])).map(({ path }) => path)).toEqual(['new/b.js']);
});

test('progress begins after half a second', () => {
  let [time, written] = [0, ''];
  const progress = startProgress({ isTerminal: false, write: (text) => (written += text) }, () => time);
  for (time of [100, 499]) progress.update('Walking', 1, 9);
  for (time of [501, 900]) progress.update('Parsing', 1, 9);
  expect(written).toBe('Parsing…\n');
});
