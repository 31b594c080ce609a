import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.ts';
import { resolveConfig } from '../../src/config/config.ts';
import { deadCodeOf, manifest } from '../support/dead-code.ts';
import { writeProject } from '../support/temp-project.ts';

const withVitest = {
  'package.json': manifest({ scripts: { test: 'vitest' }, devDependencies: { vitest: '*' } }),
  'src/index.ts': '',
};

async function diagnosticsOf(files: Record<string, string>): Promise<string[]> {
  const root = writeProject({ 'package.json': manifest(), ...files });
  const { diagnostics } = await analyze({ root, config: resolveConfig({}), cache: false, analyses: ['dead-code'] });
  return diagnostics.map(({ code, path }) => `${code} ${path}`);
}

test('an import in a type test may be the test', async () => {
  const findings = await deadCodeOf({
    'src/index.ts': 'export type Rules = 1;',
    'test/types/api.ts': "import type { Rules } from '../../src/index.ts';",
  });
  expect(findings).toEqual(['unused-import test/types/api.ts Rules (likely)']);
});

test('a package that a sibling uses without declaring it may be hoisted', async () => {
  const findings = await deadCodeOf({
    'package.json': '{ "workspaces": ["*"] }',
    'a/package.json': '{ "dependencies": { "clsx": "*", "old": "*" } }',
    'b/package.json': '{}',
    'b/index.js': "import 'clsx';",
  });
  expect(findings.filter((line) => line.startsWith('unused-dependency'))).toEqual([
    'unused-dependency a/package.json clsx (likely)',
    'unused-dependency a/package.json old',
  ]);
});

describe('files that no import names', () => {
  test('a folder that code names in a string is for review, unless most of its files are imported', async () => {
    const findings = await deadCodeOf({
      ...withVitest,
      'src/index.ts': "import './ui/menu'; load('./src/patches', './src/ui');",
      'src/patches/one.ts': 'export const up = 1;',
      'src/ui/menu.ts': "import './item';",
      'src/ui/item.ts': '',
      'src/ui/old.ts': '',
    });
    expect(findings).toEqual(['unused-file src/patches/one.ts (review)', 'unused-file src/ui/old.ts (likely)']);
  });

  test("a test's glob and an example in the docs are in doubt", async () => {
    const findings = await deadCodeOf({
      ...withVitest,
      'docs/examples/a.js': 'export const a = 1;',
      'tests/cli/run.test.ts': "run('tests/loaders/*.js');",
      'tests/loaders/a.js': 'start();',
    });
    expect(findings).toEqual(['unused-file docs/examples/a.js (review)', 'unused-file tests/loaders/a.js (review)']);
  });

  test('a folder that a test beside it names is data', async () => {
    const findings = await deadCodeOf({
      ...withVitest,
      'tests/build.test.ts': "build(join(process.cwd(), 'tests', 'projects', name));",
      'tests/projects/flat/about.ts': 'export const about = 1;',
      'tests/element-samples/one/input.ts': 'export const one = 1;',
      'tests/helpers/old.ts': 'export const old = 1;',
    });
    expect(findings).toEqual(['unused-file tests/helpers/old.ts']);
  });

  test('a Vite application below the manifest is read, and the index file stays an entry', async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({ main: undefined, devDependencies: { vite: '*', '@tanstack/react-start': '*' } }),
      'src/index.ts': 'export const api = 1;',
      'apps/shop/vite.config.ts':
        "import 'vite'; import { tanstackStart } from '@tanstack/react-start/plugin/vite'; export default { plugins: [tanstackStart()] };",
      'apps/shop/admin.html': '<script type="module" src="./src/admin.ts"></script>',
      'apps/shop/src/admin.ts': 'start();',
      'apps/shop/src/server.ts': 'export default {};',
      'apps/shop/src/routes/cart.tsx': 'export const Route = 1;',
      'apps/shop/src/old.ts': 'export const old = 1;',
    });
    expect(findings).toEqual(['unused-file apps/shop/src/old.ts']);
  });

  test('a path is followed from a constant directory, and a file may offer its own', async () => {
    const findings = await deadCodeOf({
      'src/index.ts':
        "import { fileURLToPath } from 'node:url'; import { service } from './service'; const root = fileURLToPath(new URL('..', import.meta.url)); bundle(`${root}/src/public.ts`, service);",
      'src/public.ts': 'export const api = 1;',
      'src/service.ts':
        "import { fileURLToPath } from 'node:url'; export const service = { entrypoint: fileURLToPath(import.meta.url) }; export default 1;",
      'src/old.ts': 'export const old = 1;',
    });
    expect(findings).toEqual(['unused-file src/old.ts']);
  });

  test('a named folder that holds tests is code', async () => {
    const findings = await deadCodeOf({
      ...withVitest,
      'tests/all.test.ts': "describe('unit');",
      'tests/unit/cart/cart.test.ts': '',
      'tests/unit/old.ts': 'export const old = 1;',
    });
    expect(findings).toEqual(['unused-file tests/unit/old.ts']);
  });

  test("jscodeshift's test helper loads the transform", async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({ devDependencies: { jscodeshift: '*' } }),
      'src/index.ts': '',
      'src/__tests__/rename.test.cjs':
        "const defineTest = require('jscodeshift/dist/testUtils').defineTest; defineTest(__dirname, 'rename');",
      'src/rename.js': 'module.exports = () => {};',
      'src/old.js': 'module.exports = () => {};',
    });
    expect(findings).toEqual(['unused-file src/old.js']);
  });

  test('a file that the README beside it names is in doubt', async () => {
    const findings = await deadCodeOf({
      'src/index.ts': '',
      'src/README.md': 'Duplicate `blank.ts` to start.',
      'src/blank.ts': 'export const run = 1;',
      'src/k.ts': 'export const old = 1;',
    });
    expect(findings).toEqual(['unused-file src/blank.ts (review)', 'unused-file src/k.ts']);
  });

  test('an environment comment may name a file', async () => {
    const findings = await deadCodeOf({
      ...withVitest,
      // In one piece, the comment would apply to this file.
      'src/page.test.ts': ['// @vitest', 'environment xhtml.ts'].join('-'),
      'xhtml.ts': 'export default {};',
    });
    expect(findings).toEqual([]);
  });

  test('the exports of a template are not safe to remove', async () => {
    const findings = await deadCodeOf({
      'src/index.ts': "import text from './error.js?raw'; write(text);",
      'src/error.js': 'export function CODE() {}',
    });
    expect(findings).toEqual(['unused-export src/error.js CODE (review)']);
  });
});

describe('packages without node_modules', () => {
  const LOCKFILES = {
    'pnpm-lock.yaml': `packages:

  '@acme/chart@1.0.0':
    resolution: {integrity: x}
    peerDependencies:
      '@acme/canvas': '*'
      theme: '*'
    peerDependenciesMeta:
      theme:
        optional: true

  other@1.0.0:
    peerDependencies:
      spare: '*'
`,
    'package-lock.json': JSON.stringify(
      {
        packages: {
          'node_modules/@acme/chart': {
            peerDependencies: { '@acme/canvas': '*', theme: '*' },
            peerDependenciesMeta: { theme: { optional: true } },
          },
          'node_modules/other': { peerDependencies: { spare: '*' } },
        },
      },
      undefined,
      2,
    ),
    'yarn.lock': `# lockfile

"@acme/chart@npm:*":
  peerDependencies:
    "@acme/canvas": "*"
    theme: "*"
  peerDependenciesMeta:
    theme:
      optional: true
  linkType: hard

"other@npm:*":
  peerDependencies:
    spare: "*"
`,
  };

  test.each(Object.entries(LOCKFILES))('%s tells the peers of a used package', async (name, text) => {
    const findings = await deadCodeOf({
      'package.json': manifest({ dependencies: { '@acme/chart': '*', '@acme/canvas': '*', theme: '*', spare: '*' } }),
      'src/index.ts': "import '@acme/chart';",
      [name]: text,
    });
    expect(findings).toEqual(['unused-dependency package.json spare', 'unused-dependency package.json theme (review)']);
  });

  test('a tsconfig needs the compiler under whatever name it has', async () => {
    const devDependencies = { native: 'npm:typescript@7', typescript: 'npm:@typescript/typescript6@6' };
    expect(
      await deadCodeOf({ 'package.json': manifest({ devDependencies }), 'tsconfig.json': '{}', 'src/index.ts': '' }),
    ).toEqual([]);
  });

  test('an argument of a script or a path into node_modules may name a package', async () => {
    const findings = await deadCodeOf({
      'package.json': manifest({
        scripts: { swap: 'node src/index.ts old-view' },
        devDependencies: { 'old-view': '*', server: '*', spare: '*' },
      }),
      'src/index.ts': "bundle('./node_modules/server/bin/start.js');",
    });
    expect(findings).toEqual([
      'unused-dependency package.json old-view (review)',
      'unused-dependency package.json server (review)',
      'unused-dependency package.json spare',
    ]);
  });
});

test('an example package is there to be copied', async () => {
  const findings = await deadCodeOf({
    'package.json': manifest({ workspaces: ['examples/*'] }),
    'src/index.ts': '',
    'examples/widget/package.json': manifest({ name: 'widget' }),
    'examples/widget/src/index.ts': '',
  });
  expect(findings).toEqual(['unused-workspace examples/widget/package.json widget (review)']);
});

describe('syntax warnings', () => {
  test("Astro's frontmatter may return", async () => {
    const page = "---\nimport './a';\nif (gone) return Astro.redirect('/');\n---\n<p />";
    expect(await diagnosticsOf({ 'src/a.astro': page, 'src/b.astro': '---\nconst = ;\n---' })).toEqual([
      'syntax-error src/b.astro',
    ]);
  });

  test('broken fixtures fold into one hint', async () => {
    const broken = 'const = ;';
    expect(await diagnosticsOf({ 'src/index.ts': broken, 'fixtures/a.js': broken, 'fixtures/b.js': broken })).toEqual([
      'syntax-error src/index.ts',
      'broken-fixtures fixtures/a.js',
    ]);
  });
});
