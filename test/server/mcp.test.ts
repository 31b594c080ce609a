import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { expect, onTestFinished, test } from 'vitest';
import { MONOREPO } from '../scope/support.ts';
import { writeProject } from '../support/temp-project.ts';
import { BUILT_COMMAND, shipping, SHOP } from './support.ts';

async function connect(root: string, options?: ConstructorParameters<typeof Client>[1]) {
  const client = new Client({ name: 'test', version: '1' }, options);
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [BUILT_COMMAND, 'mcp', root] }));
  onTestFinished(() => client.close());
  const call = async (name: string, input = {}) => {
    const { content, isError } = await client.callTool({ name, arguments: input });
    const { text } = content[0] as { text: string };
    if (isError) throw new Error(text);
    return JSON.parse(text);
  };
  return { client, call };
}

test('serves a folder inside a project, with paths that start at it', async () => {
  const { call } = await connect(join(writeProject(MONOREPO), 'packages/a'));
  expect((await call('analyze', { files: ['src'] })).findings.items).toMatchObject([
    { path: 'src/util.ts', name: 'spare' },
  ]);
  expect((await call('impact', { target: 'src/util.ts:deep' })).dependents.items).toMatchObject([
    { path: '../b/src/index.ts' },
  ]);
  expect((await call('fix_preview')).changes.items).toMatchObject([
    { path: 'package.json' },
    { path: 'src/util.ts', diff: expect.stringContaining('--- a/src/util.ts') },
  ]);
});

test('answers every question, and only fix writes', async () => {
  const root = writeProject({ ...SHOP, 'src/cart.test.ts': "import { ship } from './cart'; ship();" });
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.com', ...args], { cwd: root });
  git('init', '-q');
  git('add', '.');
  git('commit', '-qm', 'Start', '--no-gpg-sign');
  const before = readdirSync(root);
  const { client, call } = await connect(root);
  const { tools } = await client.listTools();
  expect(tools).toHaveLength(10);
  expect(tools.filter(({ annotations }) => !annotations?.readOnlyHint).map(({ name }) => name)).toEqual(['fix']);

  const first = (await call('analyze', { limit: 1 })).findings;
  expect(first).toMatchObject({ total: 2, nextOffset: 1, items: [{ name: 'elm' }] });
  expect((await call('analyze', { offset: 1 })).findings).toMatchObject({
    nextOffset: null,
    items: [{ rule: 'code-duplication' }],
  });
  expect((await call('analyze', { only: ['dupes'], files: ['src/invoice.ts'] })).findings.total).toBe(1);
  expect((await call('analyze', { only: ['coverage-gap'] })).summary.byRule).toHaveProperty('coverage-gap');
  expect(await call('why', { target: 'src/trees.ts:oak' })).toMatchObject({ isUsed: true });
  expect((await call('impact', { target: 'src/cart.ts' })).tests.items).toEqual(['src/cart.test.ts']);
  expect(await call('explain', { rule: 'unused-export' })).toMatchObject({ id: 'unused-export' });
  expect(await call('health')).toHaveProperty('healthScore');
  const code = shipping('freight')
    .replaceAll('total', 'sum')
    .replace('320', '5')
    .replace('  return', '  log(sum);\n  return');
  expect((await call('find_similar_code', { code })).matches.items).toMatchObject([
    { path: 'src/cart.ts' },
    { path: 'src/invoice.ts' },
  ]);
  expect(
    (await call('find_similar_code', { code: 'while (a.b(c) > 1) { try { await d(); } finally { e--; } }' })).matches
      .total,
  ).toBe(0);
  expect((await call('untested_functions')).functions.items).toMatchObject([
    {
      name: 'post',
      exportedAs: 'post',
      code: shipping('post'),
      usedBy: ['src/index.ts'],
      nearbyTests: [{ path: 'src/cart.test.ts' }],
    },
  ]);
  expect((await call('fix_preview')).changes.items[0].diff).toContain('elm');
  expect(readdirSync(root)).toEqual(before);
  expect(String(git('status', '--porcelain'))).toBe('');

  writeFileSync(join(root, 'src/trees.ts'), `${SHOP['src/trees.ts']}export const ash = 3;\n`);
  expect(await call('audit', { base: 'HEAD' })).toMatchObject({
    verdict: 'fail',
    findings: { items: [{ name: 'ash' }] },
  });
  expect(await call('fix', { fingerprints: [first.items[0].fingerprint] })).toMatchObject({ written: true });
  expect(readFileSync(join(root, 'src/trees.ts'), 'utf8')).not.toContain('elm');
  expect((await call('analyze', { only: ['unused-export'] })).findings.items).toMatchObject([{ name: 'ash' }]);
});

test('with the 2026-07-28 revision, it rejects bad calls and survives a file in mid-edit', async () => {
  const outer = writeProject({
    'other.ts': 'export const other = 1;',
    ...Object.fromEntries(Object.entries(SHOP).map(([path, text]) => [`shop/${path}`, text])),
  });
  const { call } = await connect(join(outer, 'shop'), { versionNegotiation: { mode: { pin: '2026-07-28' } } });
  await expect(call('no_such_tool')).rejects.toThrow('no_such_tool');
  await expect(call('analyze', { limit: 'many' })).rejects.toThrow('limit');
  await expect(call('analyze', { only: ['unused-exprot'] })).rejects.toThrow('Did you mean');
  await expect(call('analyze', { files: ['src/typo.ts'] })).rejects.toThrow('No file');
  await expect(call('why', { target: '../other.ts' })).rejects.toThrow('outside the project');
  await expect(call('fix', { files: [join(outer, 'other.ts')] })).rejects.toThrow('outside the project');
  await expect(call('fix', { fingerprints: ['0'] })).rejects.toThrow('No finding');
  await expect(call('find_similar_code', { code: 'if (' })).rejects.toThrow('not whole statements');
  writeFileSync(join(outer, 'shop/src/cart.ts'), 'export function ship( {');
  expect((await call('analyze')).diagnostics.items).toMatchObject([{ code: 'syntax-error', path: 'src/cart.ts' }]);
});
