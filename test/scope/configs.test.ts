import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { block, branching, edit } from '../audit/support.ts';
import { runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';
import { APP, found, json, MONOREPO, reportOf } from './support.ts';

const WITH_LOOSE_FILES = {
  ...MONOREPO,
  'packages/a/src/worker.ts': 'console.log(1);\n',
  'packages/a/src/job.ts': 'console.log(2);\n',
};
const SPARE = 'unused-export src/util.ts spare';
const OWN = { entry: ['src/worker.ts'], ignoreDependencies: ['idle'] };

describe("a folder's config", () => {
  test.each<[string, object, string[]]>([
    ['.coppicerc.json', OWN, []],
    ['knip.json', { ...OWN, entry: ['src/{index,worker}.ts'] }, []],
    ['ci.json', OWN, ['--config', 'packages/a/ci.json']],
  ])('in %s applies from the folder, beside the entries of the root', async (name, config, flags) => {
    const root = writeProject({
      ...WITH_LOOSE_FILES,
      '.coppicerc.json': json({ entry: ['packages/a/src/job.ts'], rules: { 'unused-export': 'off' } }),
      [`packages/a/${name}`]: json(config),
    });
    expect(await found(root, '', 'packages/a', ...flags)).toEqual([SPARE]);
    expect(await found(root, '', 'packages/a/src/worker.ts', ...flags)).toEqual([]);
    expect(await found(root, '', 'packages/b')).toEqual([]);
  });

  test('applies to its own files when several folders are named', async () => {
    const config = { ...OWN, ignoreFindings: ['**/job.ts'], rules: { 'unused-export': 'off' } };
    const root = writeProject({ ...WITH_LOOSE_FILES, 'packages/a/.coppicerc.json': json(config) });
    expect(await found(root, '', 'packages/a', 'packages/b')).toEqual(['unused-export packages/b/src/own.ts two']);
  });

  test('wins over a root that leaves the folder out', async () => {
    const files = { ...MONOREPO, '.coppicerc.json': json({ ignorePatterns: ['packages/a/**'] }) };
    expect((await runCli(writeProject(files), ['packages/a'])).stdout).toContain('"ignorePatterns"');
    expect(await found(writeProject({ ...files, 'packages/a/.coppicerc.json': '{}' }), 'packages/a')).toContain(SPARE);
  });

  test('may lie in a folder that is named like a pattern, and its idle globs are quoted as written', async () => {
    const root = writeProject({
      ...APP,
      'app/[id]/(shop)/.coppicerc.json': json({
        entry: ['job.ts', 'gone/*.ts'],
        ignorePatterns: ['gen/**', '!gen/b.ts'],
      }),
      ...Object.fromEntries(['job', 'gen/a', 'gen/b'].map((name) => [`app/[id]/(shop)/${name}.ts`, 'export {};\n'])),
    });
    expect(await found(root, 'app/[id]/(shop)')).toEqual(['unused-file gen/b.ts']);
    expect((await reportOf(root, 'app/[id]/(shop)')).diagnostics).toMatchObject([
      { path: '.coppicerc.json', message: '"gone/*.ts" in "entry" matches no file.' },
    ]);
  });

  test('of the root has its globs start there, also when --config names it', async () => {
    const config = json({ entry: ['src/old.ts'] });
    expect(await found(writeProject({ ...APP, '.coppicerc.json': config }), 'src')).toEqual([
      'unused-export trees.ts elm',
    ]);
    expect(await found(writeProject({ ...APP, 'ci.json': config }), '', 'src', '-c', 'ci.json')).toEqual([
      'unused-export trees.ts elm',
    ]);
  });

  test('is blamed for its faults by a path that opens', async () => {
    const root = writeProject({ ...MONOREPO, 'packages/a/.coppicerc.json': '{ "entry": 1 }' });
    expect((await runCli(join(root, 'packages/a/src'), [])).stderr).toContain('error: ../.coppicerc.json:1:3');
  });
});

describe('baselines', () => {
  const FILES = {
    ...MONOREPO,
    'packages/a/.coppicerc.json': json({
      boundaries: {
        zones: [
          { name: 'ui', patterns: ['src/ui/**'] },
          { name: 'db', patterns: ['src/db/**'] },
        ],
        rules: [{ from: 'ui', allow: [] }],
      },
      architecture: {
        forbiddenImports: [{ from: 'src/ui', reaches: { path: 'src/db' } }],
        requiredImports: [{ from: 'src/db/*.ts', to: 'src/util.ts' }],
        forbiddenCycles: [{ between: 'folders' }],
        naming: [{ in: 'src/ui', mustBeIn: 'src/db' }],
      },
    }),
    'packages/a/src/index.ts': "import { used } from './util';\nimport './ui/page';\nconsole.log(used);\n",
    'packages/a/src/ui/page.ts': `import '../db/rows';\n${block('one')}${branching('big', 30)}`,
    'packages/a/src/db/rows.ts': `import '../ui/page';\n${block('one')}`,
    'packages/b/src/copy.ts': block('one'),
  };

  test('of a folder that was analyzed alone match, for every kind of finding', async () => {
    const root = writeProject(FILES);
    const alone = await reportOf(root, '', '--root', 'packages/a', '--save-baseline', 'known.json');
    expect(Object.keys(alone.summary.byRule)).toEqual(
      expect.arrayContaining([
        'unused-dependency',
        'circular-dependency',
        'boundary-violation',
        'forbidden-import',
        'missing-import',
        'forbidden-cycle',
        'wrong-place',
        'code-duplication',
        'complexity',
      ]),
    );
    for (const [cwd, ...paths] of [
      ['', 'packages/a'],
      ['packages/a'],
      ['packages/a', 'src/ui'],
      ['packages/a', 'src/util.ts'],
    ]) {
      expect(await found(root, cwd, ...paths, '--baseline', join(root, 'known.json'))).toEqual([]);
    }
    const stale = await reportOf(root, '', 'packages/a', '--baseline', 'known.json');
    expect(stale.diagnostics).toMatchObject([
      { message: expect.stringContaining('(unused-export deep in src/util.ts)') },
    ]);
  });

  test('of the whole project hold for a folder, are pruned only there, and are not overwritten by it', async () => {
    const root = writeProject(APP);
    await reportOf(root, '', '--save-baseline', 'known.json');
    edit(root, { 'src/old.ts': null, 'src/new.ts': 'export {};\n' });
    expect(await found(root, '', 'src', '--baseline', 'known.json', '--prune-baseline')).toEqual([
      'unused-file new.ts',
    ]);
    const pruned = readFileSync(join(root, 'known.json'), 'utf8');
    expect(pruned.match(/(?<="path":")[^"]+/g)).toEqual(['lib/tools.ts', 'package.json', 'src/trees.ts']);
    expect((await runCli(root, ['src', '--save-baseline', 'known.json'])).stderr).toContain(
      'is that of the whole project',
    );
    expect(readFileSync(join(root, 'known.json'), 'utf8')).toBe(pruned);
  });
});
