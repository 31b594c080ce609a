import { Ajv } from 'ajv';
import { afterEach, expect, test, vi } from 'vitest';
import { resolveConfig } from '../../src/config/config.ts';
import { loadConfig } from '../../src/config/load/load-config.ts';
import { configuredSeverity } from '../../src/config/severity.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

afterEach(() => vi.unstubAllGlobals());

test('the schema accepts the resolved defaults and rejects a stray key', async () => {
  const validate = new Ajv().compile(JSON.parse((await runCli('.', ['config-schema'])).stdout));
  expect(validate(JSON.parse((await runCli(writeProject({ 'package.json': '{}' }), ['config'])).stdout))).toBe(true);
  expect(validate({ health: { max: 1 } })).toBe(false);
});

test.each([
  ['.coppicerc.json', '\uFEFF{ "entry": ["a.ts"], }'],
  ['.coppicerc.jsonc', '// why\n{ "entry": ["./a.ts"] }'],
  ['coppice.toml', 'entry = ["a.ts"]'],
  ['package.json', '{ "coppice": { "entry": ["a.ts"] } }'],
  ['package.json', '{ "coppice": { "entry": ["a.ts"] }, }'],
])('%s is read before any rival', async (name, text) => {
  const { config, file } = await loadConfig(writeProject({ [name]: text, 'knip.json': '{}' }));
  expect([file, config.entry]).toEqual([name, ['a.ts']]);
});

test.each([
  ['.coppicerc.json', '{\n  "entri": []\n}', '.coppicerc.json:2:3: "entri" is not a known key. Did you mean "entry"?'],
  ['.coppicerc.json', '{ "health": { "maxCrap": "9" } }', ':1:15: "health.maxCrap" must be a number'],
  ['.coppicerc.json', '{ "rules": { "complexty": "off" } }', ':1:14: coppice has no rule "complexty". Did you mean'],
  ['.coppicerc.json', '{ "rules": { "complexity": "eror" } }', 'Did you mean "error"?'],
  ['.coppicerc.json', '{ "entry": [ }', ':1:14: This is not valid JSON'],
  ['.coppicerc.json', '[]', 'must be an object'],
  ['.coppicerc.json', '{\r  "entri": []\r}', '.coppicerc.json:2:3: "entri"'],
  ['.coppicerc.json', '{\n<<<<<<< HEAD\n}', ':2:1: This is not valid JSON: unresolved merge conflict'],
  ['coppice.toml', 'entry = []\n<<<<<<< HEAD\n', 'coppice.toml:2:1: This holds an unresolved merge conflict'],
  ['.coppicerc.json', '{ "__proto__": {} }', '"__proto__" is not a known key'],
  ['.coppicerc.json', '{ "version": 2 }', 'reads version 1'],
  ['.coppicerc.json', '{ "ignoreDependencies": ["/(/"] }', '"ignoreDependencies[0]" is not valid'],
  ['.coppicerc.json', '{ "extends": "./.coppicerc.json" }', 'in a circle'],
  ['.coppicerc.json', '{ "extends": "npm:gone" }', 'not installed'],
  ['.coppicerc.json', '{ "extends": "npm:x", "sealed": true }', 'sealed'],
  ['coppice.toml', '[health]\nmaxCognitiv = 1', 'coppice.toml:2:1: "health.maxCognitiv" is not a known key'],
  ['coppice.toml', 'entry = [', 'coppice.toml:1:'],
])('%s with %j exits 2', async (name, text, message) => {
  const { code, stderr } = await runCli(writeProject({ [name]: text }), ['config']);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('extends merges objects and replaces lists, and flags win', async () => {
  const root = writeProject({
    '.coppicerc.json': '{ "extends": ["npm:@acme/config", "./base.toml"], "entry": ["own.ts"] }',
    'base.toml': 'entry = ["base.ts"]\n[health]\nmaxCognitive = 7',
    'node_modules/@acme/config/.coppicerc.json':
      '{ "health": { "maxCyclomatic": 5, "maxCognitive": 5, "maxCrap": 5 } }',
  });
  const { config } = await loadConfig(root, { overlay: { health: { maxCrap: 9 } } });
  expect(config).toMatchObject({ entry: ['own.ts'], health: { maxCyclomatic: 5, maxCognitive: 7, maxCrap: 9 } });
});

test('an https parent is fetched only when allowed', async () => {
  const fetch = vi.fn(async () => new Response('{ "entry": ["far.ts"] }'));
  vi.stubGlobal('fetch', fetch);
  const root = writeProject({ '.coppicerc.json': '{ "extends": "https://config.invalid/base.json" }' });
  await expect(loadConfig(root)).rejects.toThrow('--allow-remote-extends');
  expect(fetch).not.toHaveBeenCalled();
  expect((await loadConfig(root, { allowRemoteExtends: true })).config.entry).toEqual(['far.ts']);
});

test('the most specific key of rules wins, and overrides win over all', () => {
  const config = resolveConfig({
    rules: { 'unused-dependencies': 'off', 'unused-*': 'info', 'dead-code': 'warning', '*': 'error' },
    overrides: [{ files: ['old/**', '!old/kept.ts'], rules: { '*': 'none' } }],
  });
  const severity = (id: string, path?: string, analysis = 'dead-code') =>
    configuredSeverity(config, { id, analysis }, path);
  expect(['unused-dev-dependency', 'unused-file', 'unresolved-import'].map((id) => severity(id))).toEqual([
    'off',
    'info',
    'warn',
  ]);
  expect(severity('complexity', 'a.ts', 'health')).toBe('error');
  expect([severity('unused-file', 'old/a.ts'), severity('unused-file', 'old/kept.ts')]).toEqual(['off', 'info']);
  expect(configuredSeverity(resolveConfig({}), { id: 'unused-file', analysis: 'dead-code' })).toBeUndefined();
});
