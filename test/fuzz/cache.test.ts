// Knows only where the cache folder is, so it holds for any layout of the files within.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMMAND } from '../support/built-command.ts';
import { fuzzing } from '../support/fuzz.ts';
import { writeProject } from '../support/temp-project.ts';

const branches = Array.from({ length: 25 }, (_, at) => `  if (n === ${at}) return 'v${at}';`).join('\n');
const PROJECT = {
  'package.json': '{ "main": "index.ts", "dependencies": { "idle": "1" }, "devDependencies": { "vite": "7" } }',
  'vite.config.ts': "export default { build: { lib: { entry: 'b.ts' } } };",
  'index.ts': "import { a } from './a';\nimport './missing';\na(1);",
  'a.ts': `export function a(n) {\n${branches}\n}\n// coppice-ignore-next-line\nexport const c = 1;\nexport const d = 1;`,
  'b.ts': `export function b(n) {\n${branches}\n}`,
  'dead.ts': '',
};

const DAMAGES = {
  flip: (bytes, at, byte) => bytes.with(at, bytes[at] ^ (1 << (byte % 8))),
  cut: (bytes, at) => bytes.subarray(0, at),
  fill: (bytes, at, byte) => Buffer.from(bytes).fill(byte, at, Math.min(bytes.length, at + 64)),
  insert: (bytes, at, byte) => Buffer.concat([bytes.subarray(0, at), Buffer.alloc(4, byte), bytes.subarray(at)]),
  double: (bytes) => Buffer.concat([bytes, bytes]),
};
const damage = fc.record({
  kind: fc.constantFrom(...Object.keys(DAMAGES)),
  // Headers are small, and matter most.
  place: fc.oneof(fc.nat(15), fc.noBias(fc.nat())),
  byte: fc.nat(255),
});

function outcome(root: string, ...flags: string[]) {
  const argv = [COMMAND, '--format', 'json', '--threads', '1', '--no-progress', ...flags];
  const { status, stdout, stderr } = spawnSync(process.execPath, argv, { cwd: root, encoding: 'utf8' });
  return { status, stdout, stderr };
}

test('a damaged cache changes nothing that a run prints', () => {
  const root = writeProject(PROJECT);
  const expected = outcome(root, '--no-cache');
  expect(JSON.parse(expected.stdout).findings.length).toBeGreaterThan(4);
  // Some of it may be kept only by a run that finds the rest.
  expect([outcome(root), outcome(root)]).toEqual([expected, expected]);
  const files = readdirSync(join(root, '.coppice'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => ({ path, bytes: readFileSync(path) }));
  expect(files).not.toEqual([]);
  const damages = fc.tuple(...files.map(() => fc.option(damage, { freq: 4 })));
  const property = fc.property(damages, (chosen) => {
    files.forEach(({ path, bytes }, index) => {
      const { kind, place, byte } = chosen[index] ?? {};
      writeFileSync(path, kind && bytes.length > 0 ? DAMAGES[kind](bytes, place % bytes.length, byte) : bytes);
    });
    expect(outcome(root)).toEqual(expected);
  });
  fc.assert(property, { ...fuzzing(1, 12), endOnFailure: true });
});
