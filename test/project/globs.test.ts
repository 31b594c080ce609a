import fc from 'fast-check';
import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { compileGlobs, escapeGlob, exceedsGlobLimits } from '../../src/project/globs.ts';
import { dirname, extension, isInside, join, relative } from '../../src/project/paths.ts';
import { emptyFiles, loadFiles } from '../support/loaded-project.ts';
import { fuzzing } from '../support/fuzz.ts';

test('the fast paths agree with picomatch', () => {
  const directories = fc.array(fc.constantFrom('a/', 'b/', '*/', '**/', '{a,b}/'), { maxLength: 3 });
  const name = fc.constantFrom(
    '*',
    '*.ts',
    'x.ts',
    'x*',
    '*.{js,ts}',
    '*.test.*',
    '?.js',
    '*.[jt]s',
    '*.@(js|ts)',
    '.*',
    'x*.ts',
  );
  const paths = ['', 'a/', 'b/', 'a/b/', 'c/a/', '.d/b/'].flatMap((directory) =>
    ['x.ts', 'y.js', 'x.test.ts', '.ts', 'x', '.rc'].map((file) => directory + file),
  );
  const property = fc.property(directories, name, (segments, last) => {
    const glob = segments.join('') + last;
    const reference = picomatch(glob, { dot: true, fastpaths: false });
    expect(paths.filter(compileGlobs([glob]))).toEqual(paths.filter((path) => reference(path)));
  });
  fc.assert(property, fuzzing(3, 400));
});

test.each([
  ['src\\**\\*.ts', 'src/a/b.ts'],
  ['./src/**', 'src/a/b.ts'],
  ['app/(shop)/**/page.tsx', 'app/(shop)/cart/page.tsx'],
  ['app/*/(shop)/*.tsx', 'app/a/(shop)/page.tsx'],
  ['pages/[id].tsx', 'pages/[id].tsx'],
  [`${escapeGlob('app/[id]')}/*.ts`, 'app/[id]/a.ts'],
  ['v{1..3}/*.{a,{b,c}}', 'v2/x.c'],
  ['*.(js|ts)', 'a.ts'],
  ['*.?(c|m)js', 'a.mjs'],
])('%s matches %s', (glob, path) => {
  expect([path, `other/${path}x`].filter(compileGlobs([glob]))).toEqual([path]);
});

test('brace expansion is bounded', () => {
  const glob = '{a,b}'.repeat(40);
  expect(exceedsGlobLimits(glob)).toBe(true);
  expect(compileGlobs([glob, 'x'])('x')).toBe(true);
});

test('the index matches below, beside and above a directory', () => {
  const { files } = loadFiles(
    emptyFiles('[p]/a.ts [p]/s/b.ts [p]/s/b.test.ts [p]/s/[id]/c.ts [p]-x/d.ts q/e.ts q/e.test.ts'),
  ).project;
  expect(files.match('[p]', ['**/*.ts', '!**/*.test.ts'])).toEqual(['[p]/a.ts', '[p]/s/[id]/c.ts', '[p]/s/b.ts']);
  expect(files.match('[p]', ['../q/*.ts', 'a.{js,ts}', '!**/*.test.ts'])).toEqual(['[p]/a.ts', 'q/e.ts']);
  expect(files.match('[p]', ['s/[id]/c.ts'])).toEqual(['[p]/s/[id]/c.ts']);
  expect(files.under('[p]')).toHaveLength(4);
});

test('paths are relative to the root', () => {
  expect([join('a/b', '../c'), join('', './a/'), join('a', '../../b'), join('a', '..')]).toEqual([
    'a/c',
    'a',
    '../b',
    '',
  ]);
  expect([relative('a/b', 'a/c'), relative('a', 'a'), relative('a/b', ''), relative('', 'a')]).toEqual([
    '../c',
    '',
    '../..',
    'a',
  ]);
  expect([dirname('a'), extension('a.b/.rc'), extension('a.d.ts')]).toEqual(['', '', '.ts']);
  expect([isInside('ab', 'a'), isInside('a/b', 'a'), isInside('../a', '')]).toEqual([false, true, false]);
});
