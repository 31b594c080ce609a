import { expect, test } from 'vitest';
import { findingsOf } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

test.each([
  ['devDependencies', []],
  ['dependencies', ['--production']],
])('coppice in %s is never unused', async (section, flags) => {
  const manifest = { main: 'index.js', [section]: { coppice: 'github:acme/coppice', 'left-pad': '1' } };
  const root = writeProject({ 'package.json': JSON.stringify(manifest), 'index.js': '' });
  expect((await findingsOf(root, ['dead-code', ...flags])).map(({ name }) => name)).toEqual(['left-pad']);
});
