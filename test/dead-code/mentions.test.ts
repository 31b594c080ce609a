import { describe, expect, test } from 'vitest';
import { deadCodeOf, manifest, reasonsOf } from '../support/dead-code.ts';

const MODULE = 'export const a = 1;';
const SOURCES = { 'src/index.ts': "import './jobs/live.ts';", 'src/jobs/live.ts': '', 'src/jobs/old.ts': MODULE };
const declaring = (...names) => manifest({ dependencies: Object.fromEntries(names.map((name) => [name, '*'])) });

describe('a file', () => {
  test.each([
    ['acme.toml', 'worker = "src/jobs/sweep.ts"'],
    ['deploy/units/sweep.service', 'ExecStart=/usr/bin/node /srv/app/dist/jobs/sweep.js'],
    ['android/app/build.gradle', 'entryFile = file("../../src/jobs/sweep.ts")'],
    ['ops/cron.sh', 'node "$APP/sweep.js"'],
    ['server/tasks.py', 'run(["node", "jobs/sweep"])'],
    ['functions.yml', 'handler: src/jobs/sweep.run'],
    ['src/jobs/live.ts', "spawn(join(base, './sweep.js'));"],
  ])('that %s names is for review, and the place is cited', async (path, text) => {
    const files = { ...SOURCES, 'src/jobs/sweep.ts': MODULE, [path]: `\n${text}\n` };
    expect(await deadCodeOf(files)).toEqual(['unused-file src/jobs/old.ts', 'unused-file src/jobs/sweep.ts (review)']);
    expect((await reasonsOf(files))['unused-file src/jobs/sweep.ts']).toContain(`${path}:2 has "`);
  });

  test.each([
    ['a bare stem', 'acme.toml', 'mode = "old"'],
    ['a comment', 'acme.toml', '# src/jobs/old.ts'],
    ['an exclusion', 'acme.json', '["!src/jobs/old.ts"]'],
    ['prose', 'docs/jobs.md', 'See src/jobs/old.ts'],
    ['an ignore list', '.prettierignore', 'src/jobs/old.ts'],
    ["a linter's config", '.acmelintrc', '{ "skip": "src/jobs/old.ts" }'],
    ['an address', 'acme.json', '"https://example.com/jobs/old.js"'],
    ['a glob that is mostly live code', 'acme.json', '"src/**/*.ts"'],
    ['a folder that is mostly live code', 'acme.json', '"./src"'],
  ])('stays safe beside %s', async (_, path, text) => {
    expect(await deadCodeOf({ ...SOURCES, [path]: text })).toEqual(['unused-file src/jobs/old.ts']);
  });

  test('stays safe when the word leads to another file', async () => {
    const found = await deadCodeOf({ ...SOURCES, 'acme.json': '"lib/old.ts"', 'lib/old.ts': MODULE });
    expect(found).toEqual(['unused-file lib/old.ts (review)', 'unused-file src/jobs/old.ts']);
  });

  test.each(['src/jobs/*.task.ts', 'dist/**/*.task.js', '**/*.task.{js,ts}'])(
    'that %s matches is for review',
    async (glob) => {
      const found = await deadCodeOf({ ...SOURCES, 'acme.json': JSON.stringify([glob]), 'src/jobs/a.task.ts': MODULE });
      expect(found).toEqual(['unused-file src/jobs/a.task.ts (review)', 'unused-file src/jobs/old.ts']);
    },
  );

  test('that only doubted code names is in doubt too', async () => {
    const found = await deadCodeOf({
      ...SOURCES,
      'acme.json': '"src/jobs/first.ts"',
      'src/jobs/first.ts': "export const next = 'jobs/second.js';",
      'src/jobs/second.ts': MODULE,
    });
    expect(found).toContain('unused-file src/jobs/second.ts (review)');
  });

  test('that is live has its exports doubted by an unread config, with the types that they show', async () => {
    const files = {
      'src/index.ts': "import './hooks.ts';",
      'src/hooks.ts': 'export interface Event {}\nexport const onStart = (event: Event) => event;',
    };
    expect(await deadCodeOf({ ...files, 'acme.yml': 'hooks: src/hooks.ts' })).toEqual([
      'unused-export src/hooks.ts onStart (review)',
      'unused-type src/hooks.ts Event (review)',
    ]);
    expect(await deadCodeOf({ ...files, 'run.sh': 'wc src/hooks.ts' })).toContain('unused-export src/hooks.ts onStart');
  });

  test('that an import through an unknown alias may mean is for review', async () => {
    const found = await deadCodeOf({ ...SOURCES, 'src/jobs/live.ts': "import '@app/jobs/old';" });
    expect(found).toContain('unused-file src/jobs/old.ts (review)');
  });
});

describe('a package', () => {
  test.each([
    ['.acmerc', '{ "use": ["paint-kit/preset"] }'],
    ['.hooks/pre-commit', 'npx paint-kit --staged'],
    ['ios/Podfile', "require_relative '../node_modules/paint-kit/pods'"],
    ['android/settings.gradle', "include ':app', 'paint-kit'"],
    ['acme.config.js', "export default { plugins: { 'paint-kit': {} } };"],
    ['src/index.ts', "console.log('paint-kit/theme/dark.css');"],
  ])('that %s names is for review, and the place is cited', async (path, text) => {
    const files = { 'package.json': declaring('paint-kit', 'spare'), 'src/index.ts': '', [path]: `\n${text}\n` };
    expect(await deadCodeOf(files)).toEqual([
      'unused-dependency package.json paint-kit (review)',
      'unused-dependency package.json spare',
    ]);
    expect((await reasonsOf(files))['unused-dependency package.json paint-kit']).toBe(`${path}:2 names paint-kit`);
  });

  test.each([
    ['a longer name', '.acmerc', 'use: spare-parts'],
    ['a sentence', 'run.sh', 'echo no spare time'],
    ['an update bot', 'renovate.json', '{ "ignoreDeps": ["spare"] }'],
    ['a copy on another host', 'views/page.ejs', '<script src="https://example.com/spare/a.js"></script>'],
  ])('stays safe beside %s', async (_, path, text) => {
    const found = await deadCodeOf({ 'package.json': declaring('spare'), 'src/index.ts': '', [path]: text });
    expect(found).toEqual(['unused-dependency package.json spare']);
  });

  const LOCKFILES = {
    'package-lock.json': JSON.stringify({ packages: { 'node_modules/paint-kit': { bin: { daub: 'a.js' } } } }, null, 2),
    'yarn.lock': '"paint-kit@npm:1.0.0":\n  version: 1.0.0\n  bin:\n    daub: a.js\n  checksum: 1\n',
    'bun.lock':
      '{\n  "packages": {\n    "paint-kit": ["paint-kit@1.0.0", "", { "bin": { "daub": "a.js" } }, "x"],\n  }\n}',
  };

  test.each(Object.entries(LOCKFILES))('is known by the command that %s records', async (name, text) => {
    const files = { 'package.json': declaring('paint-kit'), 'src/index.ts': '', [name]: text };
    expect(await deadCodeOf({ ...files, '.hooks/pre-push': 'daub' })).toEqual([
      'unused-dependency package.json paint-kit (review)',
    ]);
    const running = manifest({ dependencies: { 'paint-kit': '*' }, scripts: { check: 'daub' } });
    expect(await deadCodeOf({ ...files, 'package.json': running })).toEqual([]);
  });
});

describe('a computed import', () => {
  const packagesBeside = (code) =>
    deadCodeOf({
      'package.json': manifest({ dependencies: { driver: '*' }, devDependencies: { helper: '*' } }),
      'src/index.ts': code,
    });

  test('that ships may load a dependency, and no tool', async () => {
    expect(await packagesBeside('require(process.env.DRIVER);')).toEqual([
      'unused-dependency package.json driver (likely)',
      'unused-dependency package.json helper',
    ]);
  });

  test.each(['require(path.resolve(process.argv[2]));', 'require(`${process.argv[2]}.json`);'])(
    'is not blamed for packages in %s',
    async (code) => {
      expect(await packagesBeside(`import path from 'node:path';\nconsole.log(path);\n${code}`)).toEqual([
        'unused-dependency package.json driver',
        'unused-dependency package.json helper',
      ]);
    },
  );
});
