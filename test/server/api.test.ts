import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { analyze, createSession } from '../../src/index.ts';
import { writeProject } from '../support/temp-project.ts';
import { PACKAGE_ROOT, SHOP } from './support.ts';

const PROGRAM = `
import { analyze, audit, createSession, fix } from 'coppice';
const options = { root: 'shop', only: ['dead-code'] };
/** @param {import('coppice').Result} result */
const names = (result) => result.findings.map(({ name }) => name);
const session = createSession(options);
const saved = names(await session.analyze());
session.setText('src/trees.ts', 'export const oak = 1, ash = 3;');
console.log(JSON.stringify({
  analyzed: names(await analyze(options)),
  saved,
  unsaved: names(await session.analyze()),
  previewed: (await fix(options)).written,
  fixed: (await fix({ ...options, write: true })).files,
  resolved: (await audit({ ...options, base: 'HEAD' })).resolved.map(({ name }) => name),
  failure: await analyze({ root: 'nowhere' }).catch((error) => error.name),
}));`;

test('a program imports the built package, with its types, and hears nothing but the results', () => {
  const shop = Object.fromEntries(Object.entries(SHOP).map(([path, text]) => [`shop/${path}`, text]));
  const cwd = writeProject({ ...shop, 'use.mjs': PROGRAM });
  const git = (...args: string[]) =>
    execFileSync('git', ['-C', 'shop', '-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Start', '--no-gpg-sign');
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(PACKAGE_ROOT, join(cwd, 'node_modules/coppice'), 'junction');

  const { status, stdout, stderr } = spawnSync(process.execPath, ['use.mjs'], { cwd, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout)).toEqual({
    analyzed: ['elm'],
    saved: ['elm'],
    unsaved: ['ash'],
    previewed: false,
    fixed: [{ path: 'src/trees.ts', deleted: false }],
    resolved: ['elm'],
    failure: 'UserError',
  });
  const tsc = [
    `${PACKAGE_ROOT}node_modules/typescript-native/bin/tsc`,
    ...'use.mjs --checkJs --strict --noEmit --module nodenext'.split(' '),
  ];
  expect(spawnSync(process.execPath, tsc, { cwd, encoding: 'utf8' })).toMatchObject({ status: 0, stdout: '' });
});

test("the command's bundle holds none of the servers' libraries", () => {
  const bundle = readFileSync(`${PACKAGE_ROOT}dist/cli.js`, 'utf8');
  expect(['textDocument/hover', 'tools/list', 'ZodError'].filter((mark) => bundle.includes(mark))).toEqual([]);
});

test('a mistyped rule in the config is refused, by a session too', async () => {
  const root = writeProject({ ...SHOP, '.coppicerc.json': '{ "rules": { "complexty": "off" } }' });
  await expect(analyze({ root })).rejects.toThrow('no rule "complexty"');
  await expect(createSession({ root }).analyze()).rejects.toThrow('no rule "complexty"');
});
