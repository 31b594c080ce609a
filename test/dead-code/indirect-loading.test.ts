import { describe, expect, test } from 'vitest';
import { deadCodeOf, manifest, reasonsOf } from '../support/dead-code.ts';

describe('files that are loaded in a roundabout way', () => {
  test('a launcher without an extension keeps what it requires', async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({ bin: 'bin/app', scripts: { start: 'node bin/www' }, dependencies: { debug: '1' } }),
      'bin/app': "#!/usr/bin/env node\nrequire('../lib/cli'); require(lib + '/extra');",
      'bin/www': "#!/usr/bin/env node\nrequire('http'); require('debug'); require('../lib/server');",
      'lib/cli.js': '',
      'lib/extra.js': '',
      'lib/server.js': '',
      'lib/old.js': '',
    });
    expect(findings).toEqual(['unused-file lib/old.js']);
  });

  test("a bundler plugin's prefix leads to the file behind it", async () => {
    const findings = await deadCodeOf({
      'tsconfig.json': JSON.stringify({ compilerOptions: { paths: { 'app/*': ['./src/*'] } } }),
      'src/index.ts': "import 'omt:./job'; import 'bundle:app/client'; import 'virtual:old'; import './a/index';",
      'src/a/index.ts': "import 'omt:./job';",
      'src/a/job.ts': '',
      'src/job.ts': '',
      'src/client.ts': '',
      'src/old.ts': '',
    });
    expect(findings).toEqual(['unused-file src/old.ts']);
  });

  test('a folder loader takes every script of its folder', async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({ main: 'src/app.js', dependencies: { 'auto-load': '1', 'require-all': '1' } }),
      'src/app.js': `const path = require('path'), autoload = require('auto-load'), requireAll = require('require-all');
        autoload(path.join(APP.root, '/stores')); requireAll({ dirname: __dirname + '/steps' });`,
      'src/stores/user.js': 'exports.find = () => {};',
      'src/steps/deep/one.js': 'module.exports = 1;',
      'src/old.js': '',
    });
    expect(findings).toEqual(['unused-file src/old.js']);
  });

  test('a manifest that only sets the module type starts no workspace', async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({ scripts: { build: 'node tasks/build.js' } }),
      'tasks/package.json': '{ "type": "module" }',
      'tasks/build.js': "console.log({ src: 'src/popup/start.ts' });",
      'src/index.ts': '',
      'src/popup/start.ts': '',
    });
    expect(findings).toEqual(['unused-file src/popup/start.ts (review)']);
  });
});

describe('what may have users out of sight', () => {
  test.each([
    ['src/ee', ' (review)'],
    ['src/vendor/ee', ''],
  ])('the submodule %s is not checked out', async (folder, confidence) => {
    const findings = await deadCodeOf({
      '.gitmodules': `[submodule "ee"]\n\tpath = ${folder}\n`,
      'src/index.ts': `import '../${folder}/start';`,
      'src/licence.ts': 'export const check = 1;',
    });
    expect(findings).toEqual([
      `unresolved-import src/index.ts ../${folder}/start (review)`,
      `unused-file src/licence.ts${confidence}`,
    ]);
  });

  test('a member that only an absent submodule may use names that doubt', async () => {
    const reasons = await reasonsOf({
      '.gitmodules': '[submodule "ee"]\n\tpath = src/ee\n',
      'src/index.ts': "import './ee/start'; import { Licence } from './licence'; new Licence();",
      'src/licence.ts': 'export class Licence { check() {} }',
    });
    expect(reasons['unused-class-member src/licence.ts Licence.check']).toContain('The submodule src/ee');
  });

  test('tests that no runner claims, loose examples and artwork are for review', async () => {
    const findings = await deadCodeOf({
      'src/index.ts': '',
      'modules/queue/test/push.js': "require('assert').ok(1);",
      'modules/queue/test/helper.js': 'exports.help = 1;',
      'examples/misc/package.json': '{ "name": "misc" }',
      'examples/misc/index.js': '',
      'examples/misc/echo.js': 'console.log(1);',
      'assets/banner.png': '',
    });
    expect(findings).toEqual([
      'unused-asset assets/banner.png (review)',
      'unused-file examples/misc/echo.js (review)',
      'unused-file modules/queue/test/helper.js (likely)',
      'unused-file modules/queue/test/push.js (review)',
    ]);
  });

  test('a workspace provides the packages of the nested examples that it imports', async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({ dependencies: { leva: '1', spare: '1' } }),
      'src/index.ts': "import './boxes/one/index';",
      'src/boxes/one/package.json': JSON.stringify({ dependencies: { leva: '1' } }),
      'src/boxes/one/index.ts': "import 'leva';",
      'src/boxes/two/package.json': JSON.stringify({ dependencies: { spare: '1' } }),
      'src/boxes/two/index.ts': "import 'spare';",
    });
    expect(findings).toEqual(['unused-dependency package.json leva (review)', 'unused-dependency package.json spare']);
  });

  test("a sibling's dependency may have a package as its peer", async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({ workspaces: ['core'], dependencies: { core: 'workspace:*', grammar: '1' } }),
      'pnpm-lock.yaml': "packages:\n  parser@1.0.0:\n    peerDependencies:\n      grammar: '1'\n",
      'src/index.ts': "import 'core';",
      'core/package.json': JSON.stringify({ name: 'core', main: 'index.js', dependencies: { parser: '1' } }),
      'core/index.js': "import 'parser';",
    });
    expect(findings).toEqual(['unused-dependency package.json grammar (review)']);
  });

  test("a scope's core may be a peer, and a fixture's catalog is data", async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({ dependencies: { '@acme/core': '1', '@acme/vue': '1', '@other/core': '1' } }),
      'src/index.ts': "import '@acme/vue';",
      'test/fixtures/a/package.json': '{}',
      'test/fixtures/a/pnpm-workspace.yaml': 'catalog:\n  react: ^19.0.0\n',
    });
    expect(findings).toEqual([
      'unused-dependency package.json @acme/core (review)',
      'unused-dependency package.json @other/core',
    ]);
  });

  test('what a hand-run script reads as text, and fixtures whose folder a test names, are for review', async () => {
    const findings = await deadCodeOf({
      'src/index.ts': '',
      'scripts/generate.js': "require('fs').readFileSync(__dirname + '/shape.ts');",
      'scripts/shape.ts': 'export interface Shape {}',
      'test/a.test.js': "import './fixtures/one'; load({ cwd: './test/fixtures' });",
      'test/fixtures/one.js': '',
      'test/fixtures/two.js': 'export default 1;',
      'package.json': manifest({ devDependencies: { vitest: '1' } }),
    });
    expect(findings.filter((line) => line.startsWith('unused-file'))).toEqual([
      'unused-file scripts/generate.js (review)',
      'unused-file scripts/shape.ts (review)',
      'unused-file test/fixtures/two.js (review)',
    ]);
  });

  test('a package that a shipped file imports cannot simply move to devDependencies', async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({ dependencies: { merge: '1' } }),
      'src/index.ts': "import { get } from './api'; get();",
      'src/api.ts': "import merge from 'merge'; export const get = () => 1, mix = () => merge();",
      'src/api.test.ts': "import { mix } from './api'; mix();",
    });
    expect(findings).toEqual(['test-only-dependency package.json merge (review)']);
  });

  test('a shared tsconfig and a wrapped Jest config use their packages', async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({
        workspaces: ['configs'],
        scripts: { test: 'jest' },
        devDependencies: { configs: 'workspace:*', jest: '29', 'jest-environment-jsdom': '29' },
      }),
      'jest.config.js': "const own = {\n  testEnvironment: 'jsdom',\n};\nmodule.exports = async () => wrap(own)();",
      'tsconfig.json': '{ "extends": "configs/web.json" }',
      'configs/package.json': JSON.stringify({ name: 'configs', devDependencies: { '@tsconfig/next': '1', x: '1' } }),
      'configs/web.json': '{ "extends": "@tsconfig/next/tsconfig.json" }',
      'src/index.ts': '',
    });
    expect(findings).toEqual(['unused-dependency configs/package.json x']);
  });

  test('a mocked package need not exist, and tools bring their companions', async () => {
    const devDependencies = { vitest: '1', next: '14', eslint: '8', 'eslint-config-next': '14' };
    const findings = await deadCodeOf({
      'package.json': manifest({
        scripts: { lint: 'next lint' },
        devDependencies: { ...devDependencies, 'acme-webpack-plugin': '1', acme: '1' },
      }),
      'src/index.ts': '',
      'src/a.test.ts': `import { vi } from 'vitest'; import 'acme-webpack-plugin';
        vi.mock('made-up', () => ({})); await import('made-up');`,
    });
    expect(findings).toEqual([
      'unlisted-dependency src/a.test.ts made-up (review)',
      'unused-dependency package.json acme (review)',
    ]);
  });
});
