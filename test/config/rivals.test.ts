import { describe, expect, test } from 'vitest';
import { loadConfig } from '../../src/config/load/load-config.ts';
import { findingLine } from '../support/run-case.ts';
import { findingsOf, runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

const deadCode = async (root: string, ...flags: string[]) =>
  (await findingsOf(root, ['dead-code', ...flags])).map(findingLine);
const messages = async (root: string) => (await loadConfig(root)).diagnostics.map(({ message }) => message).join('\n');

describe('knip', () => {
  const monorepo = {
    'package.json': JSON.stringify({
      workspaces: ['packages/*', 'examples/*'],
      devDependencies: { knip: '6' },
      dependencies: { 'lint-a': '1', spare: '1' },
    }),
    'knip.ts': `
      import type { KnipConfig } from 'knip';
      import { shared } from './config/shared.ts';
      export default {
        ignore: ['config/**'],
        ignoreDependencies: [/^lint-/],
        ignoreWorkspaces: ['examples/**'],
        workspaces: { 'packages/*': shared, 'packages/b': { entry: ['start.ts!', 'tool.ts'] } },
      } satisfies KnipConfig;`,
    'config/shared.ts': `export const shared = { entry: ['run.ts!'], project: ['**/*.ts!', '!fixtures/**'] };`,
    'packages/a/package.json': '{ "name": "a" }',
    'packages/a/run.ts': '',
    'packages/a/src/index.ts': '',
    'packages/a/fixtures/x.ts': '',
    'packages/b/package.json': '{ "name": "b" }',
    'packages/b/start.ts': '',
    'packages/b/tool.ts': `import './helper.ts';`,
    'packages/b/helper.ts': '',
    'packages/b/run.ts': '',
    'examples/e/package.json': '{ "name": "e", "dependencies": { "spare-too": "1" } }',
  };
  const expected = [
    'unused-dependency package.json spare',
    'unused-file packages/a/src/index.ts',
    'unused-file packages/b/run.ts',
  ];

  test('a TypeScript config keeps its meaning', async () => {
    expect(await deadCode(writeProject(monorepo))).toEqual(expected);
  });

  test('migrate writes a config that gives the same findings, and never overwrites', async () => {
    for (const flags of [[], ['--toml']]) {
      const root = writeProject(monorepo);
      expect((await runCli(root, ['migrate', ...flags])).code).toBe(0);
      expect((await loadConfig(root)).tool).toBe('coppice');
      expect(await deadCode(root)).toEqual(expected);
      expect((await runCli(root, ['migrate'])).code).toBe(2);
    }
  });

  test('ignored files still keep things alive, and paths, tags and members apply', async () => {
    const root = writeProject({
      'package.json': JSON.stringify({ knip: { entry: ['main.ts'], tags: ['-keep'], ignoreMembers: ['^Old'] } }),
      'knip.json': JSON.stringify({ ignore: ['old.ts'], ignoreFiles: ['spare.ts'], paths: { '~/*': ['./lib/*'] } }),
      'main.ts': `import './old.ts';`,
      'old.ts': `import { Kind } from '~/kinds.ts'; console.log(Kind.A); export const hidden = 1;`,
      'lib/kinds.ts': `export enum Kind { A, OldB, C }\n/** @keep */\nexport const kept = 1;`,
      'spare.ts': '',
    });
    expect(await deadCode(root)).toEqual(['unused-enum-member lib/kinds.ts Kind.C']);
  });

  test("a plugin's config is read and its entries run, in every workspace", async () => {
    const root = writeProject({
      'package.json': JSON.stringify({
        workspaces: ['p/*'],
        devDependencies: { 'eslint-plugin-a': '1', 'eslint-plugin-b': '1' },
      }),
      'knip.json': JSON.stringify({
        eslint: 'ci/lint.json',
        jest: { config: ['ci/unit.js'], entry: ['checks/*.js', '!checks/old.js'] },
      }),
      'ci/lint.json': '{ "plugins": ["a"] }',
      'ci/unit.js': 'module.exports = { setupFiles: ["<rootDir>/up.js"] };',
      'ci/up.js': '',
      'checks/old.js': '',
      'p/a/package.json': '{ "name": "a" }',
      'p/a/checks/new.js': '',
    });
    expect(await deadCode(root)).toEqual([
      'unused-file checks/old.js',
      'unused-dependency package.json eslint-plugin-b',
    ]);
    expect(await messages(root)).not.toMatch(/does not support/);
  });

  test.each([
    [{ ignore: ['!gen/**'] }, ['gen/a.js', 'gen/b.js']],
    [{ ignore: ['gen/**', '!gen/b.js'] }, ['gen/b.js', 'old.js']],
    [{ ignore: ['gen/**'], workspaces: { '.': { ignore: ['!gen/b.js'] } } }, ['gen/b.js', 'old.js']],
    [{ ignore: ['!gen/b.js'], workspaces: { '.': { ignore: ['gen/**'] } } }, ['gen/b.js', 'old.js']],
  ])('a negated ignore: %j', async (knip, reported) => {
    const root = writeProject({
      'package.json': JSON.stringify({ knip }),
      'index.js': '',
      'gen/a.js': '',
      'gen/b.js': '',
      'old.js': '',
    });
    expect(await deadCode(root)).toEqual(reported.map((path) => `unused-file ${path}`));
  });

  test('ignoreExportsUsedInFile covers an import that the file uses and exports', async () => {
    const root = writeProject({
      'package.json': JSON.stringify({ knip: { ignoreExportsUsedInFile: true } }),
      'index.js': `import { run } from './barrel.js'; import { b } from './parts.js'; run(b);`,
      'barrel.js': `import { a, b } from './parts.js'; export { a, b }; export const run = () => a();`,
      'parts.js': 'export function a() {} export const b = 1;',
    });
    expect(await deadCode(root)).toEqual(['unused-export barrel.js b']);
  });

  test('an item that ends in ! is ignored in production mode only', async () => {
    const root = writeProject({
      'package.json': '{ "dependencies": { "spare": "1" } }',
      'knip.json': '{ "ignoreDependencies": ["spare!"] }',
      'index.js': '',
    });
    expect(await deadCode(root)).toEqual(['unused-dependency package.json spare']);
    expect(await deadCode(root, '--production')).toEqual([]);
  });

  test('what is unsupported or cannot be worked out is named', async () => {
    const text = await messages(
      writeProject({
        'knip.js': `import list from 'outside'; export default { ignore: list(), compilers: { x: () => 1 } };`,
      }),
    );
    expect(text).toMatch(/Using knip\.js[^]*"compilers"[^]*"ignore" cannot be worked out/);
  });
});

test("fallow's keys carry over, and the others are named", async () => {
  const root = writeProject({
    'fallow.toml': `extends = "base.json"\n[security]\non = true\n[health]\nmaxUnitSize = 9\nmaxCognitive = 4`,
    'base.json': '{ "rules": { "unused-dependencies": "off" } }',
  });
  const { config } = await loadConfig(root);
  expect([config.health.maxCognitive, config.rules.get('unused-dev-dependency')]).toEqual([4, 'warn']);
  expect(await messages(root)).toMatch(/Using fallow\.toml[^]*"security"[^]*"health\.maxUnitSize"/);
});

test("jscpd's threshold of 0 fails on any clone within its paths", async () => {
  const body = Array.from({ length: 6 }, (_, index) => `console.log(first + ${index}, second);\n`).join('');
  const copies = { 'package.json': '{}', 'src/a.js': body, 'src/b.js': body, 'other/c.js': body };
  const root = writeProject({
    ...copies,
    '.jscpd.json': '{ "threshold": 0, "minTokens": 20, "mode": "weak", "path": ["./src"] }',
  });
  expect((await findingsOf(root, ['dupes'])).map(findingLine)).toEqual(['code-duplication src/a.js src/b.js']);
  expect((await runCli(root, ['dupes', '--no-cache'])).code).toBe(1);
});

test('with a knip config, own peers and what knip does not look for are not reported', async () => {
  const root = writeProject({
    'package.json': '{ "main": "a.js", "peerDependencies": { "host": "1" }, "dependencies": { "left": "1" } }',
    'knip.json': '{}',
    'a.js': "import './b.js';",
    'b.js': "import './a.js';",
  });
  expect((await findingsOf(root, ['dead-code'])).map(({ name }) => name)).toEqual(['left']);
});
