import { expect, test } from 'vitest';
import { deadCodeOf, manifest } from '../support/dead-code.ts';

const withOptions = (compilerOptions, rest = {}) => JSON.stringify({ compilerOptions, ...rest });

test('a module uses the names of the scripts of its tsconfig, and of no other', async () => {
  const found = await deadCodeOf({
    'tsconfig.json': withOptions({}, { include: ['src'] }),
    'src/index.ts': 'export const text = format(1);',
    'src/format.ts': 'function format(n: number) { return Units.name + n; }',
    'src/units.ts': "namespace Units { export const name = 'm'; }",
    'src/old.ts': 'function old() { return older(); }',
    'src/older.ts': 'function older() {}',
    'other/format.ts': 'function format() {}',
  });
  expect(found.map((line) => line.split(' ')[1])).toEqual(['other/format.ts', 'src/old.ts', 'src/older.ts']);
});

test('with moduleDetection force, no file is a script', async () => {
  const found = await deadCodeOf({
    'tsconfig.json': withOptions({ moduleDetection: 'force' }),
    'src/index.ts': 'export const text = format(1);',
    'src/format.ts': 'function format() {}',
  });
  expect(found.join()).toContain('unused-file src/format.ts');
});

test.each([{ module: 'None' }, { outFile: 'out/all.js' }])(
  '%o joins scripts, whose classes inherit',
  async (options) => {
    const found = await deadCodeOf({
      'src/index.ts': 'export {};',
      'web/tsconfig.json': withOptions(options, { exclude: ['draft.ts'] }),
      'web/base.ts': 'class Base { start() { this.draw(); } draw() {} }',
      'web/dial.ts': 'class Dial extends Base { draw() {} jam() {} }',
      'web/page.ts': 'new Dial().start();',
      'web/draft.ts': 'new Dial().jam();',
    });
    expect(found.map((line) => line.replace(/ \(.*/, ''))).toEqual([
      'unused-class-member web/dial.ts Dial.jam',
      'unused-file web/draft.ts',
    ]);
  },
);

test('a script that no page names is live when only it declares what a live script uses', async () => {
  const found = await deadCodeOf({
    'package.json': manifest({ main: undefined, devDependencies: { vite: '6' }, scripts: { dev: 'vite' } }),
    'index.html': '<script src="js/page.js"></script><script src="js/menu.js"></script>',
    'js/page.js': 'menu(twice(process.env.N));',
    'js/menu.js': 'function menu() {}',
    'js/menu-old.js': 'function menu() {}',
    'js/maths.js': "function twice(n) { return sum(n, n); }\nif (typeof module === 'object') module.exports = twice;",
    'js/sum.js': 'var sum = (a, b) => a + b;',
    'js/batch.js': 'function process() {}',
  });
  const files = found.filter((line) => line.startsWith('unused-file')).map((line) => line.split(' ')[1]);
  expect(files).toEqual(['js/batch.js', 'js/menu-old.js']);
});

test('the name in export as namespace reads single exports', async () => {
  const found = await deadCodeOf({
    'src/index.ts': 'export const today: Tides.Reading = 1;',
    'src/tides.d.ts': 'export as namespace Tides;\nexport type Reading = number;\nexport type Spare = string;',
  });
  expect(found).toEqual(['unused-type src/tides.d.ts Spare']);
});
