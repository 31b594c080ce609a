import { expect, test } from 'vitest';
import type { FeatureFlag } from '../../src/flags/find-flags.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

/** Each flag with the code behind it. */
async function flagsIn(code: string, others: Record<string, string> = {}): Promise<string[]> {
  const root = writeProject({ 'package.json': '{}', 'index.tsx': code, ...others });
  const { stdout, code: exitCode } = await runCli(root, ['flags', '--format', 'json', '--no-cache']);
  expect(exitCode).toBe(0);
  return (JSON.parse(stdout).flags as FeatureFlag[]).map(({ name, kind, provider, uses }) => {
    const guards = uses
      .flatMap((use) => use.guards)
      .map((each) => `${each.when}: ${code.slice(each.column - 1, each.endColumn - 1)}`);
    return [`${provider ?? kind} ${name}`, ...guards].join(' | ');
  });
}

test.each([
  ["if (process.env.FEATURE_A === 'true') a(); else b();", 'environment FEATURE_A | on: a(); | off: b();'],
  ["x = import.meta.env.VITE_ENABLE_A !== '1' ? a : b;", 'environment VITE_ENABLE_A | off: a | on: b'],
  ['const { FF_A: on } = process.env; if (on && c) a(); else b();', 'environment FF_A | on: a();'],
  ["if (Deno.env.get('A_ENABLED') === 'false') a();", 'environment A_ENABLED | off: a();'],
  [
    "async function f() { if (!(await ld.boolVariation('a', u, false))) return; a(); b(); }",
    'LaunchDarkly a | off: return; | on: a(); b();',
  ],
  [
    "const KEY = 'a'; const on = useFeatureIsOn(KEY); x = <p>{on && <A />}</p>; (on) => on && b;",
    'GrowthBook a | on: <A />',
  ],
  ['const all = useFlags(); if (all.newNav) a();', 'LaunchDarkly newNav | on: a();'],
  ["statsig.checkGate(user, 'a') && a();", 'Statsig a | on: a()'],
  ['if ((process.env as Env).FF_A) a();', 'environment FF_A | on: a();'],
  ['useFlag(Flags.Checkout);', 'Unleash Flags.Checkout'],
])('%s', async (code, expected) => {
  expect(await flagsIn(code)).toEqual([expected]);
});

test('settings, writes, comments and common method names are no flags', async () => {
  const code = "process.env.PORT; process.env.FEATURE_A = '1'; button.isEnabled('b'); features.c; // process.env.FF_D";
  expect(await flagsIn(code)).toEqual([]);
  expect(await flagsIn(code, { 'package.json': '{ "dependencies": { "unleash-client": "6" } }' })).toEqual([
    'Unleash b',
  ]);
});

test('the config adds names, and components are searched too', async () => {
  const flags = {
    envPrefixes: ['APP_'],
    configObjectHeuristics: true,
    sdkPatterns: [{ function: 'gate.on', nameArg: 1 }],
  };
  const found = await flagsIn("process.env.APP_A; gate.on(user, 'b'); config.features.c;", {
    '.coppicerc.json': JSON.stringify({ flags }),
    'App.vue': "<template><p /></template><script setup>useFlag('d');</script>",
  });
  expect(found).toEqual(['environment APP_A', 'custom b', 'config c', 'Unleash d']);
});
