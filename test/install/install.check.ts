// With INSTALL_MATRIX=1 this also tries pnpm, and Node 22 and 24 from the `node` package.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeProject } from '../support/temp-project.ts';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
const scratch = mkdtempSync(join(tmpdir(), 'coppice-pack-'));
let packed;

beforeAll(() => {
  [packed] = JSON.parse(run('.', 'npm', 'pack', '--json', '--pack-destination', scratch));
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const consumer = () =>
  writeProject({
    'package.json': '{ "name": "consumer", "private": true, "type": "module", "main": "use.ts" }',
    'use.ts': `import { analyze } from 'coppice';
      const { findings } = await analyze({ root: '.', cache: false });
      const paths: string[] = findings.filter(({ rule }) => rule === 'unused-file').map(({ path }) => path);
      console.log(paths.join());`,
    'dead.js': 'export const spare = 1;',
    // Bundled libraries read these two, and load only on demand.
    'coppice.toml': 'entry = ["job.js"]',
    '.github/workflows/ci.yml': 'on: &on [push]\njobs: { a: { steps: [{ run: node step.js }] } }',
    'job.js': 'console.log(1);',
    'step.js': 'console.log(2);',
  });

function expectToWork(root, node = process.execPath) {
  const command = spawnSync(node, ['node_modules/coppice/dist/coppice.js', '--threads', '2'], {
    cwd: root,
    encoding: 'utf8',
  });
  expect([command.status, command.stdout], command.stderr).toEqual([1, expect.stringContaining('dead.js')]);
  expect(command.stdout).not.toMatch(/job\.js|step\.js/);
  for (const server of ['lsp', 'mcp']) run(root, node, '-e', `require('./node_modules/coppice/dist/${server}.js')`);
  const tsc = resolve('node_modules/typescript/bin/tsc');
  run(
    root,
    process.execPath,
    tsc,
    'use.ts',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    '--outDir',
    'dist',
  );
  expect(run(root, node, 'dist/use.js')).toBe('dead.js\n');
}

test('the package holds only what it needs', () => {
  const outsideDist = packed.files.map(({ path }) => path).filter((path) => !path.startsWith('dist/'));
  expect(outsideDist.sort()).toEqual(['LICENSE', 'README.md', 'package.json', 'schema.json']);
});

test('the licences of the bundled libraries ship with them', () => {
  expect(packed.files.map(({ path }) => path)).toContain('dist/THIRD-PARTY-LICENSES.txt');
  const text = readFileSync('dist/THIRD-PARTY-LICENSES.txt', 'utf8');
  for (const name of ['yaml', 'd3-zoom', '@modelcontextprotocol/server']) expect(text).toContain(`\n${name} `);
});

test('the tarball installs beside a typescript that is too old for --type-aware', () => {
  const root = writeProject({
    'package.json': '{ "devDependencies": { "typescript": "file:old" } }',
    'old/package.json': '{ "name": "typescript", "version": "4.9.5" }',
  });
  run(root, 'npm', 'install', '--prefer-offline', join(scratch, packed.filename));
  expect(run(root, 'npx', '--no', '--', 'coppice', '--version')).toContain(packed.version);
});

test('the tarball installs with npm, and its command and typed API work', () => {
  const root = consumer();
  run(root, 'npm', 'install', '--prefer-offline', join(scratch, packed.filename));
  expect(run(root, 'npx', '--no', '--', 'coppice', '--version')).toContain(packed.version);
  expectToWork(root);
});

test('the last commit installs from a git URL', () => {
  const root = consumer();
  run(root, 'npm', 'install', '--prefer-offline', `git+${pathToFileURL(resolve('.'))}`);
  expectToWork(root);
});

test.runIf(process.env.INSTALL_MATRIX)('the tarball installs with pnpm', () => {
  const root = consumer();
  run(root, 'npx', '--yes', 'pnpm@10', 'add', join(scratch, packed.filename));
  expectToWork(root);
});

test.runIf(process.env.INSTALL_MATRIX).each([22, 24])('it works on Node %i', (version) => {
  const root = consumer();
  const binary = `node-${process.platform}-${process.arch}`;
  run(root, 'npm', 'install', '--prefer-offline', join(scratch, packed.filename), `${binary}@${version}`);
  expectToWork(root, join(root, 'node_modules', binary, 'bin/node'));
});
