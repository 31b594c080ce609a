import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { branching, edit } from '../audit/support.ts';
import { readProject } from '../fix/support.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { APP, json, MONOREPO } from './support.ts';

/** The words that a shell makes of the first such command in a text. */
function suggested(text: string, command: string): string[] {
  const [, line] = new RegExp(`(?:Next: |["\`])coppice (${command}.*?)(?:["\`]| previews| says)`).exec(text) ?? [];
  expect(line, text).toBeDefined();
  return execFileSync('sh', ['-c', `printf '%s\\0' ${line}`], { encoding: 'utf8' })
    .split('\0')
    .slice(0, -1);
}

/** Runs what a text suggests, and gives what that prints. */
async function follow(cwd: string, text: string, command: string): Promise<string> {
  const { code, stdout, stderr } = await runCli(cwd, suggested(text, command));
  expect(code, stderr).toBe(0);
  return stdout;
}

async function printed(cwd: string, ...argv: string[]): Promise<string> {
  const { stdout, stderr } = await runCli(cwd, argv);
  return stdout + stderr;
}

const ODD = "-it's (a) $dir";
const FILES = {
  ...APP,
  'main.ts': `${APP['main.ts']}import { x } from "./${ODD}/x";\nconsole.log(x);\nexport const z = 1;\n`,
  [`${ODD}/x.ts`]: 'export const x = 1;\nexport const y = 2;\n',
  'src/trees.test.ts': "import { elm } from './trees';\nconsole.log(elm);\n",
  'my config.json': json({ ignoreFindings: ['lib/**', 'src/**', 'package.json'] }),
};

test.each<[string, string[], string[]]>([
  ['', ['lib'], ['lib/tools.ts']],
  ['lib', [], ['lib/tools.ts']],
  ['src', ['../lib/tools.ts', `../${ODD}`], [`${ODD}/x.ts`, 'lib/tools.ts']],
  ['', ['--', ODD], [`${ODD}/x.ts`]],
  ['', ['main.ts', '--include-entry-exports'], ['main.ts']],
  ['', ['--file', 'l*/*.ts'], ['lib/tools.ts']],
  ['', ['-c', 'my config.json'], [`${ODD}/x.ts`]],
  ['src', ['--root', '..', '--file', 'lib'], ['lib/tools.ts']],
  ['src', ['../lib', '--format', 'llm'], ['lib/tools.ts']],
])('from "%s", %j leads to a preview, a fix and its undoing', async (folder, argv, changed) => {
  const root = writeProject(FILES);
  const cwd = join(root, folder);
  const preview = await follow(cwd, await printed(cwd, ...argv), 'fix');
  expect(readProject(root)).toEqual(FILES);
  const written = await follow(cwd, preview, 'fix');
  const now = readProject(root);
  expect(
    Object.entries(FILES)
      .flatMap(([path, text]) => (now[path] === text ? [] : [path]))
      .sort(),
  ).toEqual(changed);
  await follow(cwd, written, 'fix');
  expect(readProject(root)).toEqual(FILES);
});

test('the undo works from outside the project, when the fix deleted its path, and past a conflict', async () => {
  const [root, outside] = [writeProject(APP), writeProject({})];
  const preview = await printed(outside, 'fix', join(root, 'src/old.ts'), '--dry-run', '--allow-remove-files');
  const written = await follow(outside, preview, 'fix');
  expect(existsSync(join(root, 'src/old.ts'))).toBe(false);
  await follow(outside, written, 'fix');
  expect(readProject(root)).toEqual(APP);

  const again = await printed(outside, 'fix', root, '--yes');
  edit(root, { 'lib/tools.ts': 'edited' });
  await runCli(outside, suggested(await printed(outside, ...suggested(again, 'fix')), 'fix'));
  expect(readProject(root)).toEqual({ ...APP, 'lib/tools.ts': 'edited' });
});

test("a list's --min-confidence does not pass to the fix", async () => {
  const text = await printed(writeProject(APP), 'src', '--min-confidence', 'review');
  expect(suggested(text, 'fix')).toEqual(['fix', 'src', '--dry-run']);
});

test('hints, answers and errors point at the same project', async () => {
  const root = writeProject({
    ...MONOREPO,
    'packages/a/knip.json': json({ rules: { exports: 'warn' } }),
    'packages/b/.coppicerc.json': json({ rules: { complexity: 'info' } }),
    'packages/b/src/big.ts': branching('big', 30),
  });
  const outside = writeProject({});
  const [a, b] = ['a', 'b'].map((name) => join(root, 'packages', name));
  const after = async (command: string, ...argv: string[]) => follow(outside, await printed(outside, ...argv), command);
  expect(await after('explain', 'health', b)).toContain('info in this project');
  expect(await after('explain', 'why', 'src/util.ts:spare', a)).toContain('warn in this project');
  expect(await after('impact', 'why', 'src/util.ts:deep', a)).toContain('b/src/index.ts');
  expect(await after('list', a, '--without-plugin', 'qqqqqqqq')).toContain('packages/a');
  expect(await after('coverage', 'health', a, '--runtime-coverage', '.')).toContain(basename(root));
  expect(await after('fix', b, '--fix')).toContain('-export const two');
  expect(await after('migrate', join(a, 'src'))).toContain('a/.coppicerc.json');
  expect(existsSync(join(a, '.coppicerc.json'))).toBe(true);
  expect(await after('init', 'migrate', root)).toContain('Wrote');
  expect(existsSync(join(root, '.coppicerc.json'))).toBe(true);
});
