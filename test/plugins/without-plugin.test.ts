import { expect, test } from 'vitest';
import { findingsOf, runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

const NEXT_APP = {
  'package.json': JSON.stringify({
    private: true,
    scripts: { dev: 'next dev' },
    dependencies: { next: '15', sharp: '0' },
  }),
  'app/page.tsx': 'export default function Page() { return null; }',
};

const deadCodeIn = (files, ...args) => findingsOf(writeProject(files), ['dead-code', ...args]);

test('a plugin that is left out states no entries, and its tool has no known peers', async () => {
  const lost = [{ path: 'app/page.tsx' }, { name: 'sharp' }];
  expect(await deadCodeIn(NEXT_APP)).toEqual([]);
  expect(await deadCodeIn(NEXT_APP, '--without-plugin', 'nextjs')).toMatchObject(lost);
  expect(await deadCodeIn({ ...NEXT_APP, '.coppicerc.json': '{"withoutPlugins":["nextjs"]}' })).toMatchObject(lost);
});

test('the command of a tool that is left out has no known package', async () => {
  const files = { 'package.json': JSON.stringify({ scripts: { build: 'nest build' } }), 'index.js': '' };
  expect(await deadCodeIn(files)).toMatchObject([{ rule: 'unlisted-binary', confidence: 'safe' }]);
  expect(await deadCodeIn(files, '--without-plugin', 'nestjs')).toMatchObject([{ name: 'nest', confidence: 'likely' }]);
});

test('the flag itself raises no doubt', async () => {
  const files = { 'package.json': '{"main":"a.js"}', 'a.js': '', 'b.js': 'export const b = 1;' };
  expect(await deadCodeIn(files, '--without-plugin', 'nextjs')).toMatchObject([{ path: 'b.js', confidence: 'safe' }]);
});

test('a plugin that does not exist is an error', async () => {
  const { code, stderr } = await runCli(writeProject(NEXT_APP), ['dead-code', '--without-plugin', 'nexts']);
  expect([code, stderr]).toEqual([2, 'error: There is no plugin "nexts" to leave out. Did you mean "nextjs"?\n']);
});
