import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { runCase } from './support/run-case.ts';

const FOLDERS = ['language', 'frameworks', 'dupes', 'health', 'fix', 'safe-fix', 'tools', 'projects'];

describe.each(FOLDERS)('%s', (folder) => {
  const directory = join(import.meta.dirname, 'cases', folder);
  const names = readdirSync(directory).filter((name) => name.endsWith('.case'));
  test.each(names.sort())('%s', (name) => runCase(readFileSync(join(directory, name), 'utf8')));
});
