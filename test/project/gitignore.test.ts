import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runGit } from '../../src/project/git.ts';
import { emptyFiles, loadDirectory, loadFiles } from '../support/loaded-project.ts';
import { writeProject } from '../support/temp-project.ts';
import { fuzzing } from '../support/fuzz.ts';

const DIRECTORIES = ['', 'a/', 'b/', 'a/b/', 'a/a/b/', 'b/é/', 'a b/'];
const NAMES = ['x.js', 'ab', 'b.ts', '.x', '[a]', '#a', '!a', 'é.js', 'a-1'];
const PIECES = [
  'a',
  'b',
  'x',
  '.js',
  '.ts',
  '*',
  '*',
  '?',
  'é',
  '[ab]',
  '[!a]',
  '[a-c]',
  '[[:digit:]]',
  '\\[a]',
  '\\#a',
  '\\!a',
  '[',
  '-',
  '\\ ',
];
const PATHS = DIRECTORIES.flatMap((directory) => NAMES.map((name) => directory + name));

const segment = fc.oneof(
  fc.constantFrom('**', '*', 'a', 'b', ...NAMES),
  fc
    .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 3 })
    .map((pieces) => pieces.join('').replace(/\*+/g, '*')),
);
const line = fc
  .tuple(
    fc.constantFrom('', '', '/', '!', '!/'),
    fc.array(segment, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '', '/', ' ', '\r'),
  )
  .map(([head, segments, tail]) => head + segments.join('/') + tail);
const ignoreFile = fc.array(line, { maxLength: 6 }).map((lines) => `${lines.join('\n')}\n`);

test('ignores what git check-ignore does', () => {
  const root = writeProject(Object.fromEntries(PATHS.map((path) => [path, ''])));
  runGit(root, ['init', '--quiet']);
  const ignoreFiles = ['.git/info/exclude', '.gitignore', 'a/.gitignore'];
  const property = fc.property(fc.tuple(ignoreFile, ignoreFile, ignoreFile), (texts) => {
    ignoreFiles.forEach((path, index) => writeFileSync(join(root, path), texts[index] ?? ''));
    const args = ['-c', 'core.excludesFile=', '-c', 'core.ignoreCase=false', 'check-ignore', '--stdin', '-z'];
    const printed = spawnSync('git', args, { cwd: root, input: PATHS.join('\0'), encoding: 'utf8' }).stdout;
    const { files } = loadDirectory(root).project;
    expect(PATHS.filter((path) => !files.has(path))).toEqual(printed.split('\0').filter(Boolean));
  });
  fc.assert(property, fuzzing(7, 80));
});

test('judges paths that do not exist, without git', () => {
  const { files } = loadFiles({ '.gitignore': 'dist/\n/gen/*\n!/gen/own.js', 'a/.gitignore': '*.log' }).project;
  const ignored = ['a/dist/x.js', 'dist', 'gen/api.js', 'a/b/c.log'];
  expect([...ignored, 'gen/own.js', 'c.log', 'a/gen/x.js'].filter((path) => files.isGitIgnored(path))).toEqual(ignored);
});

test('applies the rules above the root only inside a repository', () => {
  const tree = { '.gitignore': '/app/one.js\n*.log', ...emptyFiles('app/one.js app/two.js app/three.js app/a.log') };
  const indexed = (files: Record<string, string>) =>
    loadDirectory(join(writeProject(files), 'app')).project.files.paths;
  expect(indexed({ ...tree, '.git/info/exclude': 'two.js' })).toEqual(['three.js']);
  expect(indexed(tree)).toHaveLength(4);
  expect(indexed({ ...tree, '.git/HEAD': '', '.gitignore': '*' })).toHaveLength(4);
});

test('finds the exclude file of a linked worktree', () => {
  const root = writeProject({
    'main/.git/info/exclude': 'one.js',
    'main/.git/worktrees/w/commondir': '../..\n',
    'w/.git': 'gitdir: ../main/.git/worktrees/w\n',
    ...emptyFiles('w/one.js w/two.js'),
  });
  expect(loadDirectory(join(root, 'w')).project.files.paths).toEqual(['two.js']);
});
