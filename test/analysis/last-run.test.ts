import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { analyze } from '../../src/analysis/analyze.ts';
import { loadConfig } from '../../src/config/load/load-config.ts';
import { PluginRunner } from '../../src/plugins/runner.ts';
import { writeProject } from '../support/temp-project.ts';

const FILES = {
  'package.json':
    '{ "main": "src/index.js", "scripts": { "a": "frob" }, "devDependencies": { "vite": "1", "tool": "1" } }',
  'vite.config.js':
    "import at from './at.js'; export default { resolve: { alias: [{ find: /^~/, replacement: at }] } };",
  'at.js': "export default '/src/one';",
  '.gitignore': 'node_modules\nout\n',
  'src/index.js': "import { a } from '~/a.js'; import '@/b'; import '../out/made.js'; a;",
  'src/one/a.js': 'export const a = 1, spare = 2;',
  'src/two/a.js': 'export const a = 1;',
  'src/b.js': '',
};

function put(root, path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

const git = (root, ...args) => execFileSync('git', args, { cwd: root, stdio: 'ignore' });

/** Each changes the result in a way that only one kind of answer shows. */
const CHANGES = {
  'a source': (root) => put(root, 'src/one/a.js', 'export const a = 1, other = 2;'),
  'a new file': (root) => put(root, 'src/new.js', ''),
  'a removed file': (root) => rmSync(join(root, 'src/two/a.js'), { force: true }),
  'a file that a config imports': (root) => put(root, 'at.js', "export default '/src/two';"),
  'a tsconfig': (root) => put(root, 'tsconfig.json', '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }'),
  'the config': (root) => put(root, '.coppicerc.json', '{ "entry": ["src/two/a.js"] }'),
  '.gitignore': (root) => put(root, '.gitignore', 'node_modules\nout\ntwo\n'),
  'an installed manifest': (root) => {
    put(root, 'node_modules/tool/package.json', '{ "name": "tool", "bin": { "frob": "a.js" } }');
  },
  'ignored output': (root) => put(root, 'out/made.js', "import '../src/two/a.js';"),
  'what git tracks': (root) => {
    put(root, 'out/kept.js', '');
    git(root, 'init');
    git(root, 'add', '--force', 'out/kept.js');
  },
  'a link': (root) => {
    rmSync(join(root, 'src/link'), { force: true });
    symlinkSync('nowhere', join(root, 'src/link'));
  },
};

async function run(root, request = {}) {
  const { config } = await loadConfig(root, {});
  const cache = { ...config.cache, dir: '.coppice' };
  return analyze({ root, config: { ...config, cache }, cache: true, analyses: ['dead-code', 'dupes'], ...request });
}

const outcomeOf = ({ findings, diagnostics, summary }) => ({ findings, diagnostics, summary });
const isRecalled = ({ timings }) => !timings.has('dead-code');

test('with nothing changed the outcome is recalled, and its context still answers', async () => {
  const root = writeProject(FILES);
  const [first, second] = [await run(root), await run(root)];
  expect([first, second].map(isRecalled)).toEqual([false, true]);
  expect(outcomeOf(second)).toEqual(outcomeOf(first));
  expect(second.context.factsOf('src/one/a.js').module.exports).toHaveLength(2);
  expect(second.context.conventions().inputs('alias')).toEqual(
    first.context
      .conventions()
      .inputs('alias')
      .map((input) => ({ ...input, origin: expect.anything() })),
  );
  expect(second.context.project.hasRead('at.js')).toBe(true);
});

test('after an edit that no plugin reads, the plugins do not run again', async () => {
  const root = writeProject(FILES);
  await run(root);
  const runPlugins = vi.spyOn(PluginRunner.prototype, 'runPlugins');
  onTestFinished(() => runPlugins.mockRestore());
  CHANGES['a source'](root);
  const { findings, context } = await run(root);
  expect(findings.map(({ name }) => name)).toContain('other');
  expect(runPlugins).not.toHaveBeenCalled();
  expect(context.project.hasRead('at.js')).toBe(true);
  CHANGES['a file that a config imports'](root);
  await run(root);
  expect(runPlugins).toHaveBeenCalledOnce();
});

test.each(Object.keys(CHANGES))('a change to %s is seen', async (name) => {
  const root = writeProject(FILES);
  const before = outcomeOf(await run(root));
  CHANGES[name](root);
  const after = outcomeOf(await run(root));
  expect(after).not.toEqual(before);
  expect(after).toEqual(outcomeOf(await run(root, { cache: false })));
});

test.each([{ rules: ['unused-file'] }, { files: ['src/b.js'] }, { analyses: ['dead-code'] }])(
  'another request, %j, is not given the old outcome',
  async (request) => {
    const root = writeProject(FILES);
    await run(root);
    expect(isRecalled(await run(root, request))).toBe(false);
  },
);

test('a run that looked past its source is not recalled', async () => {
  const root = writeProject({ ...FILES, 'out/made.js': '' });
  await run(root);
  expect(isRecalled(await run(root))).toBe(false);
});

test('a committed outcome is not believed', async () => {
  const root = writeProject(FILES);
  git(root, 'init');
  await run(root);
  expect(isRecalled(await run(root))).toBe(true);
  git(root, 'add', '--force', '.coppice/last-run.bin');
  expect(isRecalled(await run(root))).toBe(false);
});

test('any series of changes and runs gives what a run without the cache gives', async () => {
  const series = fc.array(fc.constantFrom('nothing', ...Object.keys(CHANGES)), { minLength: 3, maxLength: 6 });
  const property = fc.asyncProperty(series, async (names) => {
    const root = writeProject(FILES);
    for (const name of names) {
      CHANGES[name]?.(root);
      expect(outcomeOf(await run(root))).toEqual(outcomeOf(await run(root, { cache: false })));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 12 });
}, 60_000);
