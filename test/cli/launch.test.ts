import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeProject } from '../support/temp-project.ts';

const PROJECT = { 'package.json': '{ "main": "index.js" }', 'index.js': '', 'old.js': 'export const a = 1;' };

function install({ withPackages = true } = {}) {
  const root = writeProject({});
  cpSync('dist', join(root, 'dist'), { recursive: true });
  if (withPackages) symlinkSync(resolve('node_modules'), join(root, 'node_modules'), 'junction');
  const folder = join(root, 'dist/bytecode');
  const name = readdirSync(folder).find((each) => each.startsWith('analysis'));
  const env = { ...process.env, NODE_PATH: '' };
  const run = (cwd) =>
    spawnSync(process.execPath, [join(root, 'dist/coppice.js'), '--no-cache'], { cwd, env, encoding: 'utf8' });
  return { root, bytecode: join(folder, name), run };
}

test('missing bytecode is made once, and then accepted', () => {
  const { bytecode, run } = install();
  rmSync(bytecode);
  // Enough work for a worker to join in.
  const cwd = writeProject(Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`${at}.test.js`, 'a;'])));
  const runAndFindFile = () => {
    expect(run(cwd).status).toBe(0);
    return statSync(bytecode).mtimeMs;
  };
  const made = runAndFindFile();
  expect(runAndFindFile()).toBe(made);
});

test.each([
  ['a zeroed block', (bytes) => bytes.fill(0, 409_600, 413_696)],
  ['one flipped bit', (bytes) => bytes.fill(bytes[500_000] ^ 1, 500_000, 500_001)],
  ['nothing in it', () => Buffer.alloc(0)],
])('bytecode with %s is replaced, and the report is the same', (_, damage) => {
  const { bytecode, run } = install();
  const cwd = writeProject(PROJECT);
  const { stdout } = run(cwd);
  const damaged = damage(readFileSync(bytecode));
  writeFileSync(bytecode, damaged);
  expect(run(cwd)).toMatchObject({ status: 1, stdout });
  expect(readFileSync(bytecode).equals(damaged)).toBe(false);
});

test('an edit of the bundle that keeps its length takes effect', () => {
  const { root, run } = install();
  const bundle = join(root, 'dist/cli.js');
  writeFileSync(bundle, readFileSync(bundle, 'latin1').replaceAll('Unused files', 'Unused FILES'), 'latin1');
  expect(run(writeProject(PROJECT)).stdout).toContain('Unused FILES');
});

test('damaged bytecode of the overview is replaced too', () => {
  const { root, bytecode } = install();
  const file = bytecode.replace(/analysis(?=-[^/\\]*$)/, 'overview');
  const damaged = readFileSync(file).fill(0, 8192, 12_288);
  writeFileSync(file, damaged);
  expect(spawnSync(process.execPath, [join(root, 'dist/coppice.js'), '--help']).status).toBe(0);
  expect(readFileSync(file).equals(damaged)).toBe(false);
});

test('a missing binding is named, with the remedy', () => {
  const { status, stderr } = install({ withPackages: false }).run(writeProject(PROJECT));
  expect(status).toBe(2);
  expect(stderr).toMatch(/no native binding.*optional dependencies\.\n$/);
});

describe.runIf(process.platform === 'linux')('under ulimit', () => {
  const runUnder = (limit, files) => {
    const command = [process.execPath, resolve('dist/coppice.js'), '--no-cache', '--format', 'json'];
    const options = { cwd: writeProject(files), encoding: 'utf8' };
    return spawnSync('sh', ['-c', `ulimit ${limit} && exec "$@"`, 'sh', ...command], options);
  };

  test('a small stack lowers the limit on nesting', () => {
    const { stdout } = runUnder('-s 2048', { ...PROJECT, 'index.js': `${'['.repeat(2300)}${']'.repeat(2300)}` });
    expect(JSON.parse(stdout).diagnostics).toMatchObject([{ code: 'nesting-limit', path: 'index.js' }]);
  });

  test('address space for one thread is enough', () => {
    const { stdout } = runUnder(`-v ${8 * 2 ** 20}`, PROJECT);
    expect(JSON.parse(stdout).findings).toMatchObject([{ rule: 'unused-file', path: 'old.js' }]);
  });
});
