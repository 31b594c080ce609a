import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { writeProject } from '../support/temp-project.ts';

test('missing bytecode is made once, and then accepted', () => {
  const install = writeProject({});
  cpSync('dist', join(install, 'dist'), { recursive: true });
  symlinkSync(resolve('node_modules'), join(install, 'node_modules'), 'junction');
  const folder = join(install, 'dist/bytecode');
  const file = join(
    folder,
    readdirSync(folder).find((name) => name.startsWith('analysis')),
  );
  rmSync(file);
  // Enough work for a worker to join in.
  const cwd = writeProject(Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`${at}.test.js`, 'a;'])));
  const runAndFindFile = () => {
    expect(spawnSync(process.execPath, [join(install, 'dist/coppice.js'), '--no-cache'], { cwd }).status).toBe(0);
    return statSync(file).mtimeMs;
  };
  const made = runAndFindFile();
  expect(runAndFindFile()).toBe(made);
});
