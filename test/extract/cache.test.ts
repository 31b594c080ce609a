import { execFile, execFileSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.ts';
import { loadConfig } from '../../src/config/load/load-config.ts';
import { decodeEntries, encodeEntries } from '../../src/extract/store/cache-entries.ts';
import { CacheFile } from '../../src/extract/store/cache-file.ts';
import { diskSource } from '../../src/project/disk-source.ts';
import { writeProject } from '../support/temp-project.ts';

const CACHE = '.coppice/facts.bin';
const FILES = {
  'index.js': "import { a } from './a.js'; import './clean.js'; a;",
  'a.js': 'export const a = 1, b = 2;',
  'clean.js': 'export const a = 1;',
};

async function unusedNames(root, cache = true) {
  const { config } = await loadConfig(root, {});
  const { findings } = await analyze({ root, config, cache, analyses: ['dead-code'] });
  return findings.map(({ path, name }) => `${path} ${name}`);
}

async function cachedProject(files = FILES) {
  const root = writeProject(files);
  await unusedNames(root);
  return root;
}

const git = (root, ...args) =>
  execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
    cwd: root,
    encoding: 'utf8',
    stdio: 'pipe',
  });

const factsFile = (root) => new CacheFile(root, diskSource(root), { maxSizeMb: 1 }, 'facts.bin');

/** Gives `a.js` the facts of `clean.js`, so that a run which believes the cache misses `b`. */
function forge(root, build = 'source') {
  rmSync(join(root, '.coppice/last-run.bin'));
  const entries = decodeEntries(factsFile(root).read(), 'source');
  entries.set('a.js', { ...entries.get('a.js'), record: entries.get('clean.js').record });
  factsFile(root).write(encodeEntries(build, entries, 1 << 20));
}

test('a same-size edit with the same modification time is seen', async () => {
  const root = writeProject(FILES);
  utimesSync(join(root, 'a.js'), 1000, 1000);
  expect(await unusedNames(root)).toContain('a.js b');
  writeFileSync(join(root, 'a.js'), 'export const a = 1, c = 2;');
  utimesSync(join(root, 'a.js'), 1000, 1000);
  expect(await unusedNames(root)).toContain('a.js c');
});

test('a branch switch is seen', async () => {
  const root = writeProject(FILES);
  git(root, 'init', '-b', 'one');
  git(root, 'add', '.');
  git(root, 'commit', '-m', 'one');
  git(root, 'checkout', '-b', 'two');
  writeFileSync(join(root, 'a.js'), 'export const a = 1, c = 2;');
  git(root, 'commit', '-am', 'two');
  expect(await unusedNames(root)).toContain('a.js c');
  git(root, 'checkout', 'one');
  expect(await unusedNames(root)).toContain('a.js b');
});

test('a cache that is restored into another directory still hits', async () => {
  const root = await cachedProject();
  forge(root);
  const other = writeProject(FILES);
  cpSync(join(root, '.coppice'), join(other, '.coppice'), { recursive: true });
  expect(await unusedNames(other)).not.toContain('a.js b');
});

test('the cache of another version is not used', async () => {
  const root = await cachedProject();
  forge(root, 'older');
  expect(await unusedNames(root)).toContain('a.js b');
});

test('a changed config changes the facts that it has to', async () => {
  const body = (name) =>
    `export function run(${name}) {\n${`  ${name}.push(${name}.length * 2, ${name}[0]);\n`.repeat(3)}  if (${name}) return [${name}];\n}`;
  const root = writeProject({ 'a.js': body('left'), 'b.js': body('right') });
  const clones = async (mode) => {
    writeFileSync(join(root, '.coppicerc.json'), JSON.stringify({ duplicates: { mode } }));
    const { config } = await loadConfig(root, {});
    return (await analyze({ root, config, cache: true, analyses: ['dupes'] })).findings.length;
  };
  expect([await clones('mild'), await clones('semantic'), await clones('mild')]).toEqual([0, 1, 0]);
});

test.each([0, 5, 200])('a cache that is cut to %i bytes is made again', async (length) => {
  const root = await cachedProject();
  truncateSync(join(root, CACHE), length);
  truncateSync(join(root, '.coppice/last-run.bin'), length);
  expect(await unusedNames(root)).toEqual(await unusedNames(root, false));
  expect(decodeEntries(factsFile(root).read(), 'source').size).toBe(3);
});

test('a folder that cannot be written only costs time', async () => {
  // Permissions do not stop root, but a file in the way does.
  const root = writeProject({ ...FILES, '.coppice': '' });
  expect(await unusedNames(root)).toEqual(await unusedNames(root, false));
});

test('runs at the same time agree, and leave a whole cache', async () => {
  const root = writeProject(FILES);
  const report = (...flags) =>
    new Promise((done) =>
      execFile(process.execPath, [resolve('dist/coppice.js'), '--format', 'json', ...flags], { cwd: root }, (_, out) =>
        done(out),
      ),
    );
  const [cold, ...together] = await Promise.all([report('--no-cache'), report(), report()]);
  expect(cold).toContain('"name": "b"');
  expect([...together, await report()]).toEqual([cold, cold, cold]);
}, 60_000);

test('the cache keeps to its size', async () => {
  const many = Array.from({ length: 9000 }, (_, index) => `const name${index} = ${index};`).join('\n');
  const large = Object.fromEntries([1, 2, 3].map((index) => [`large${index}.js`, many]));
  const root = await cachedProject({ ...FILES, ...large, '.coppicerc.json': '{ "cache": { "maxSizeMb": 1 } }' });
  const sizes = ['facts.bin', 'last-run.bin'].map((name) => statSync(join(root, '.coppice', name)).size);
  expect(sizes[0] + sizes[1]).toBeLessThanOrEqual(2 ** 20);
  expect(await unusedNames(root)).toEqual(await unusedNames(root, false));
}, 60_000);

test.each(['file', 'link'])('a cache that is committed as a %s is neither believed nor rewritten', async (form) => {
  const root = await cachedProject();
  forge(root);
  if (form === 'link') {
    renameSync(join(root, '.coppice'), join(root, 'assets'));
    symlinkSync('assets', join(root, '.coppice'));
  }
  const forged = readFileSync(join(root, CACHE));
  git(root, 'init');
  git(root, 'add', '--force', '.');
  expect(await unusedNames(root)).toContain('a.js b');
  expect(readFileSync(join(root, CACHE))).toEqual(forged);
});

test('git sees what users keep in the folder, and not the cache', async () => {
  const root = await cachedProject();
  mkdirSync(join(root, '.coppice/snapshots'));
  writeFileSync(join(root, '.coppice/snapshots/first.json'), '{}');
  git(root, 'init');
  expect(git(root, 'ls-files', '--others', '--exclude-standard', '.coppice')).toBe('.coppice/snapshots/first.json\n');
});
