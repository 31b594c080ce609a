import { expect, test } from 'vitest';
import { findingsOf, runCli } from '../support/run-cli.ts';
import { writeApp } from './support.ts';

const SMELLY = { 'src/a.ts': 'try { console.log(1 as any); } catch {}' };

async function rulesOf(rules: object, argv: string[]): Promise<string[]> {
  const findings = await findingsOf(writeApp({ ...SMELLY, '.coppicerc.json': JSON.stringify({ rules }) }), argv);
  return findings.map(({ rule, severity }) => `${rule} ${severity}`);
}

test('the default run has smells only when the config or --only asks', async () => {
  expect(await rulesOf({}, [])).toEqual([]);
  expect(await rulesOf({ 'empty-catch': 'error' }, [])).toEqual(['empty-catch error']);
  expect(await rulesOf({}, ['--only', 'smells'])).toEqual(['any-cast warn', 'empty-catch warn']);
});

test('the command leaves out a smell that is turned off', async () => {
  expect(await rulesOf({ 'any-cast': 'off' }, ['smells'])).toEqual(['empty-catch warn']);
});

test.each([
  ['7.0.2', 'has no JavaScript compiler API'],
  ['4.9.5', 'too old'],
  ['5.9.3', 'could not load'],
])('--type-aware says what is wrong with a bare manifest of typescript %s', async (version, cause) => {
  const root = writeApp({ ...SMELLY, 'node_modules/typescript/package.json': JSON.stringify({ version }) });
  const { code, stderr } = await runCli(root, ['smells', '--type-aware', '--no-cache']);
  expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('a file that is too deep to search is named', async () => {
  const root = writeApp({ 'src/a.ts': `console.log(${'a +\n'.repeat(200_000)}1);` });
  const { stdout } = await runCli(root, ['smells', '--format', 'json', '--no-cache']);
  expect(JSON.parse(stdout).diagnostics).toContainEqual(
    expect.objectContaining({ code: 'nesting-limit', path: 'src/a.ts' }),
  );
});
