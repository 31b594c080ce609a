import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, chmodSync, existsSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { run } from '../../src/cli/run.ts';
import { resolveConfig } from '../../src/config/config.ts';
import { fix } from '../../src/fix/fix.ts';
import { manifest } from '../support/dead-code.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { fixed, project, readProject, runFix } from './support.ts';

const COMMAND = join(import.meta.dirname, '../../dist/coppice.js');
const module = (name: string) => `export const ${name} = 1;\nexport const spare = 2;\n`;
const FILES = {
  'src/index.ts': "import { a } from './a';\nimport { b } from './b';\nconsole.log(a, b);\n",
  'src/a.ts': module('a'),
  'src/b.ts': module('b'),
  'src/old/gone.ts': 'export const gone = 1;\n',
};
const requestFor = (root: string) => ({ root, config: resolveConfig({}), cache: false, write: true });

test('git applies the preview, in any encoding, and gets what --yes writes', async () => {
  const files = {
    ...FILES,
    'src/index.ts': `${FILES['src/index.ts']}import { c } from './c d';\nconsole.log(c);\n`,
    'src/a.ts': `\uFEFF${module('a').replaceAll('\n', '\r\n').trimEnd()}`,
    'src/b.ts': Buffer.from(`// é\n\n${module('b')}`, 'latin1'),
    'src/c d.ts': Buffer.from(`\uFEFF${module('c')}`, 'utf16le'),
  };
  const [patched, written] = [project(files), project(files)];
  const preview = await runFix(patched, '--allow-remove-files');
  expect(preview).toMatch(/4 lines and \d+ bytes saved/);
  expect(readProject(patched, 'hex')).toEqual(readProject(written, 'hex'));
  execFileSync('git', ['-c', 'core.autocrlf=false', 'apply'], { cwd: patched, input: preview, stdio: 'pipe' });
  await runFix(written, '--yes', '--allow-remove-files');
  expect(readProject(patched, 'hex')).toEqual(readProject(written, 'hex'));
  expect(readFileSync(join(written, 'src/c d.ts'), 'utf16le')).toBe('\uFEFFexport const c = 1;\n');
});

const FORMS = {
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16BE and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le').swap16(),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
};

test.each(Object.keys(FORMS))('files saved as %s get the same edits, and stay so', async (form) => {
  const files = {
    'package.json': JSON.stringify(
      { description: 'é€', main: 'src/index.tsx', dependencies: { kept: 'catalog:', spare: 'catalog:' } },
      null,
      2,
    ),
    'pnpm-workspace.yaml':
      '# é€\ncatalog:\n  kept: 1.0.0\n\n  # Why.\n  spare: 1.0.0\n\ncatalogs:\n  old: # é\n    gone: 1.0.0\n',
    'src/index.tsx':
      "import 'kept';\nimport './b.vue';\nimport { a } from './a';\n\nconsole.log(\n  <p>\n    é\n    {/* coppice-ignore-next-line unused-export */}\n    {a}\n  </p>,\n);\n",
    'src/a.ts':
      "const sign = '€';\n\n// Dead.\nexport function dead() {}\n\n/**\n * Live.\n * @expected-unused\n */\nexport const a = sign,\n  b = String(a); // é\nconsole.log(b);\n",
    'src/b.vue': "<template>é€</template>\n<script setup>\nconst idle = 1;\n\nconsole.log('é');\n</script>\n",
  };
  const saved = (texts) =>
    project(Object.fromEntries(Object.keys(texts).map((path) => [path, FORMS[form](texts[path])])));
  const [root, expected] = [saved(files), await fixed(files)];
  for (const path of Object.keys(files)) expect(expected[path]).not.toBe(files[path]);
  await runFix(root, '--yes');
  expect(readProject(root, 'latin1')).toEqual(readProject(saved(expected), 'latin1'));
  await runFix(root, '--undo');
  expect(readProject(root, 'latin1')).toEqual(readProject(saved(files), 'latin1'));
});

test('with the cache, every round sees the files that git tracks in spite of .gitignore', async () => {
  const root = project({
    ...FILES,
    '.gitignore': 'src/b.ts\n',
    'src/index.ts': "import { a } from './a';\nconsole.log(a);\n",
    'src/b.ts': "import { spare } from './a';\nconsole.log(spare);\n",
  });
  execFileSync('git', ['init', '--quiet'], { cwd: root });
  execFileSync('git', ['add', '--force', '.'], { cwd: root });
  const preview = async (...flags: string[]) => (await runCli(root, ['fix', '--dry-run', ...flags])).stdout;
  appendFileSync(join(root, 'src/a.ts'), 'export const dead = 3;\n');
  const expected = await preview('--no-cache');
  expect(expected).toContain('-export const dead');
  expect(expected).not.toContain('-export const spare');
  expect([await preview(), await preview()]).toEqual([expected, expected]);
});

test('names the install command', async () => {
  const root = project({ ...FILES, 'package.json': manifest({ dependencies: { pad: '1' } }), 'yarn.lock': '' });
  expect(await runFix(root, '--yes')).toContain('"yarn install"');
});

test('a terminal reviews file by file', async () => {
  const root = project(FILES);
  const answers = ['n', 'what?', 'p', 'y'];
  const output = { isTerminal: true, write: () => {} };
  await run(['fix', '--no-cache'], {
    cwd: root,
    env: {},
    stdout: output,
    stderr: output,
    ask: async () => answers.shift(),
  });
  expect(readProject(root)).toMatchObject({ 'src/a.ts': module('a'), 'src/b.ts': 'export const b = 1;\n' });
});

test('a file that changed since the analysis is skipped, and keeps what it imports', async () => {
  const a = "import { spare } from './b';\nexport const a = 1;\nexport const old = () => spare;\n";
  const root = project({ ...FILES, 'src/a.ts': a });
  const { skipped } = await fix({
    ...requestFor(root),
    choose: async ({ fixed }) => {
      appendFileSync(join(root, 'src/a.ts'), '// new\n');
      return fixed;
    },
  });
  expect(skipped[0].reason).toContain('has changed');
  expect(readProject(root)).toMatchObject({ 'src/a.ts': `${a}// new\n`, 'src/b.ts': module('b') });
});

test('the hint after a narrowed report narrows the fix too, and counts no unused file', async () => {
  const { stdout } = await runCli(project(FILES), ['--no-cache', '--file', 'src/a.ts', '--file', 'src/old']);
  expect(stdout).toContain('fix --file src/a.ts --file src/old --dry-run previews the safe fixes, which cover 1 of');
});

describe('undo', () => {
  test('restores contents, modes and deleted files', async () => {
    const root = project(FILES);
    chmodSync(join(root, 'src/a.ts'), 0o751);
    const [before, { mode }] = [readProject(root), statSync(join(root, 'src/a.ts'))];
    await runFix(root, '--yes', '--allow-remove-files');
    expect([statSync(join(root, 'src/a.ts')).mode, existsSync(join(root, 'src/old'))]).toEqual([mode, false]);
    await runFix(root, '--yes');
    await runFix(root, '--undo');
    expect([readProject(root), statSync(join(root, 'src/a.ts')).mode]).toEqual([before, mode]);
  });

  test('never overwrites a later edit', async () => {
    const root = project(FILES);
    await runFix(root, '--yes');
    appendFileSync(join(root, 'src/a.ts'), '// new\n');
    const edited = readProject(root);
    expect(await runCli(root, ['fix', '--undo'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('src/a.ts'),
    });
    expect(readProject(root)).toEqual(edited);
    await runCli(root, ['fix', '--undo', '--yes']);
    expect(readProject(root)).toEqual({ ...edited, 'src/b.ts': module('b') });
  });

  test.each(['../outside.txt', 'link/outside.txt'])('follows no journal to %s', async (path) => {
    const entries = [{ path, mode: 0o644, before: 'eA==', afterHash: '' }];
    const outer = writeProject({ 'app/.coppice/undo/last.json': JSON.stringify(entries) });
    symlinkSync(outer, join(outer, 'app/link'));
    expect((await runCli(join(outer, 'app'), ['fix', '--undo'])).code).toBe(2);
    expect(existsSync(join(outer, 'outside.txt'))).toBe(false);
  });

  test('reads a journal without a version, and refuses one of a later version', async () => {
    const root = project(FILES);
    const journal = join(root, '.coppice/undo/last.json');
    await runFix(root, '--yes');
    const { journalVersion, entries } = JSON.parse(readFileSync(journal, 'utf8'));
    expect(journalVersion).toBe(1);
    writeFileSync(journal, JSON.stringify({ journalVersion: 2, entries }));
    expect(await runCli(root, ['fix', '--undo'])).toMatchObject({ code: 2, stderr: expect.stringContaining('later') });
    writeFileSync(journal, JSON.stringify(entries));
    await runFix(root, '--undo');
    expect(readProject(root)).toMatchObject(FILES);
  });

  test('recovers from a kill between two writes', async () => {
    const killer = `import fs from 'node:fs';
      import { syncBuiltinESMExports } from 'node:module';
      const { renameSync } = fs;
      fs.renameSync = (from, to) => (to.endsWith('b.ts') ? process.kill(process.pid, 'SIGKILL') : renameSync(from, to));
      syncBuiltinESMExports();`;
    const preload = pathToFileURL(join(writeProject({ 'kill.mjs': killer }), 'kill.mjs')).href;
    const root = project(FILES);
    const before = readProject(root);
    const { signal } = spawnSync(process.execPath, ['--import', preload, COMMAND, 'fix', '--yes', '--no-cache'], {
      cwd: root,
    });
    expect(signal).toBe('SIGKILL');
    expect(readProject(root)).toMatchObject({ 'src/a.ts': 'export const a = 1;\n', 'src/b.ts': module('b') });
    expect((await runCli(root, ['fix', '--yes'])).stderr).toContain('did not finish');
    await runFix(root, '--undo');
    expect(readProject(root)).toEqual(before);
  }, 60_000);
});

describe('verify', () => {
  test('isolates one finding that is live through reflection among fifty true ones', async () => {
    const dead = Array.from({ length: 50 }, (_, index) => `export function dead${index}() {}\n`);
    const reflected = 'export function hook() {\n  return helper();\n}\n';
    const root = project({
      'package.json': manifest({ main: 'main.js', type: 'module' }),
      'main.js':
        "import { live } from './a.js';\nconst found = await new Function('url', 'return import(url)')(import.meta.url.replace('main', 'a'));\nfound['ho' + 'ok'](live);\n",
      'a.js': `import { helper } from './b.js';\n${dead.toSpliced(31, 0, reflected).join('')}export const live = 1;\n`,
      'b.js': 'export function helper() {}\n',
    });
    const { findings, live } = JSON.parse(await runFix(root, '--verify', 'node main.js', '--format', 'json'));
    expect(findings).toHaveLength(50);
    expect(live).toMatchObject([
      { finding: { name: 'hook' }, suppression: expect.stringContaining('coppice-ignore-next-line unused-export') },
    ]);
    expect(readProject(root)['a.js']).toBe(`import { helper } from './b.js';\n${reflected}export const live = 1;\n`);
  }, 120_000);

  test('edits nothing when the command fails already', async () => {
    const root = project(FILES);
    expect(await runCli(root, ['fix', '--no-cache', '--verify', 'exit 1'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('before any edit'),
    });
    expect(readProject(root)).toMatchObject(FILES);
  });

  test("runs the project's own tsc by default", async () => {
    const tsc =
      "process.exit(process.argv[2] === '--noEmit' && require('fs').readFileSync('src/a.ts').includes('spare') ? 0 : 1);";
    const root = project({ ...FILES, 'node_modules/typescript/bin/tsc': tsc });
    await runFix(root, '--verify');
    expect(readProject(root)).toMatchObject({ 'src/a.ts': module('a'), 'src/b.ts': 'export const b = 1;\n' });
  }, 60_000);

  test.skipIf(process.platform === 'win32')(
    'an interrupt restores the tree',
    () => {
      const root = project(FILES);
      const check = 'grep -q spare src/a.ts || { kill -INT $PPID; sleep 50; }';
      const before = readProject(root);
      const { status } = spawnSync(process.execPath, [COMMAND, 'fix', '--no-cache', '--verify', check], {
        cwd: root,
      });
      expect([status, readProject(root), existsSync(join(root, '.coppice'))]).toEqual([130, before, false]);
    },
    60_000,
  );
});
