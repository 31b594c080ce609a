// The built command, with a fault that a preloaded script injects.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readProject } from '../fix/support.ts';
import { COMMAND } from '../support/built-command.ts';
import { writeProject } from '../support/temp-project.ts';

const names = Array.from({ length: 300 }, (_, at) => `f${at}`);
const body = Array.from({ length: 8 }, (_, at) => `  n = n * ${at} + Math.max(n, ${at});`).join('\n');
const projectOf = (count: number) =>
  writeProject({
    'package.json': '{ "private": true, "main": "index.js" }',
    'index.js': names
      .slice(0, count)
      .map((name) => `import { ${name} } from './${name}.js';\n${name}();\n`)
      .join(''),
    ...Object.fromEntries(
      names
        .slice(0, count)
        .map((name) => [`${name}.js`, `export function ${name}(n) {\n${body}\n}\nexport const spare = 1;\n`]),
    ),
  });

/** The script calls `struck()` when its fault happens. */
function runWith(fault: string, root: string, ...args: string[]) {
  const script = `const fs = require('node:fs'), struck = () => fs.writeSync(3, '!');\n${fault}`;
  const preload = join(writeProject({ 'fault.cjs': script }), 'fault.cjs');
  const { status, signal, stdout, stderr, output } = spawnSync(process.execPath, ['-r', preload, COMMAND, ...args], {
    cwd: root,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    timeout: 100_000,
  });
  expect(output[3] !== '', 'the fault struck').toBe(fault !== '');
  // A slow machine shows progress lines.
  return { status, signal, stdout, stderr: stderr.replace(/^.*…\n/gm, '') };
}

/** Runs `action` in place of the opening of one file. */
const onOpening = (file: string, action: string) => `
  const { openSync } = fs;
  let isFirst = true;
  fs.openSync = (path, ...rest) => {
    if (isFirst && ${file}.test(path)) { isFirst = false; struck(); ${action} }
    return openSync(path, ...rest);
  };`;
const DISK_FULL =
  "throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC', syscall: 'open' });";
const INTERRUPT = "process.kill(process.pid, 'SIGINT');";

test.each([
  ['as it starts', "this.once('online', die)"],
  ['in mid-work', "this.once('message', die)"],
])('a worker that dies %s changes no result', (_, when) => {
  const root = projectOf(300);
  const fault = `
    const threads = require('node:worker_threads');
    threads.Worker = class extends threads.Worker {
      constructor(...args) {
        super(...args);
        const die = () => this.terminate();
        ${when};
        struck();
      }
    };`;
  const args = ['--format', 'json', '--no-cache', '--threads', '2'];
  expect(runWith(fault, root, ...args)).toEqual(runWith('', root, ...args));
});

test('a full disk under the cache changes no result', () => {
  const root = projectOf(3);
  const expected = runWith('', root, '--format', 'json', '--no-cache');
  expect(runWith(onOpening('/\\.coppice.*\\.tmp$/', DISK_FULL), root, '--format', 'json')).toEqual(expected);
});

test('a full disk in the middle of a fix is named, and the files are as they were', () => {
  const root = projectOf(3);
  const before = readProject(root);
  const { status, stderr } = runWith(onOpening('/f1\\.js\\./', DISK_FULL), root, 'fix', '--yes', '--no-cache');
  expect([status, readProject(root)]).toEqual([2, before]);
  expect(stderr).toMatch(/^error: .*no space[^\n]*\n$/);
});

describe.skipIf(process.platform === 'win32')('Ctrl-C', () => {
  test('ends an analysis without a word', () => {
    const outcome = runWith(onOpening('/f1\\.js$/', INTERRUPT), projectOf(3), '--threads', '1');
    expect(outcome).toEqual({ status: null, signal: 'SIGINT', stdout: '', stderr: '' });
  });

  test('lets a fix that has begun to write finish', () => {
    const [root, twin] = [projectOf(3), projectOf(3)];
    const args = ['fix', '--yes', '--no-cache'];
    expect(runWith(onOpening('/f1\\.js\\./', INTERRUPT), root, ...args)).toEqual(runWith('', twin, ...args));
    expect(readProject(root)).toEqual(readProject(twin));
  });

  test('ends watch during its first analysis', () => {
    const { status, stderr } = runWith(onOpening('/f1\\.js$/', INTERRUPT), projectOf(3), 'watch', '--threads', '1');
    expect([status, stderr]).toEqual([0, '']);
  });
});
