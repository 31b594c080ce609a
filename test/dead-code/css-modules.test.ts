import { expect, test } from 'vitest';
import { deadCodeOf } from '../support/dead-code.ts';

async function unusedClasses(sheet: string, code: string, { name = 'a.module.scss', files = {} } = {}) {
  const found = await deadCodeOf({
    [`src/${name}`]: sheet,
    'src/index.ts': code.replaceAll('SHEET', `'./${name}'`),
    ...files,
  });
  return found.filter((line) => line.startsWith('unused-css-module-class')).map((line) => line.split(' ').at(-1));
}

const TWO = '.nav-item { color: red; }\n.spare { color: blue; }';
const READS_A = 'import s from SHEET; console.log(s.a);';

test.each([
  'import s from SHEET; console.log(s.navItem);',
  "import s from SHEET; console.log(s['nav-item']);",
  'import * as s from SHEET; console.log(s.default.navItem);',
  'import { navItem } from SHEET; console.log(navItem);',
  'import s from SHEET; const t = s, { navItem } = t; console.log(navItem);',
  'const s = require(SHEET); export function f() { const t = s; return t.navItem; }',
  'export { navItem } from SHEET;',
])('%s reads one class', async (code) => {
  expect(await unusedClasses(TWO, code)).toEqual(['spare']);
});

test.each([
  'import SHEET;',
  'import s from SHEET; console.log(s.navItem, s[location.hash]);',
  'import s from SHEET; console.log(s.navItem, s[`size-${1}`]);',
  'import s from SHEET; console.log(s.navItem, { ...s });',
  'import s from SHEET; const t = s; console.log(s.navItem, t);',
  'import s from SHEET; const { navItem, ...rest } = s; console.log(navItem, rest);',
  'import s from SHEET; console.log(s.navItem); export { s };',
  'import s from SHEET; console.log(s.navItem); export const t = s;',
  'import s from SHEET; console.log(s.navItem); export type Name = keyof typeof s;',
  'import s from SHEET; console.log(s.navItem, import(SHEET));',
  "import s from SHEET; import t from '~/a.module.scss'; console.log(s.navItem, t.spare);",
])('%s may read any class', async (code) => {
  expect(await unusedClasses(TWO, code)).toEqual([]);
});

test.each([
  ['.a :global(.x .y) .b, :global .z .w, .c:not(.d) {}', ['b', 'c', 'd']],
  ['.a { :global { .x { .y {} } } .b {} }', ['b']],
  ['.a { composes: b; @extend .c; } .b {} .c {} .d {}', ['d']],
  ['.x { @media (min-width: 1.5em) { &-part {} } } .y-#{$n} {} .z\\:w {} .b {}', ['b']],
  ['/* .x {} */ // .y {}\n.a[href$=".pdf"] { background: url(//a.b/c.png); margin: .5em; } .b {} .b:hover {}', ['b']],
  ['@mixin m { .x {} } @keyframes k { 0.5% {} } @layer base.reset { .b {} }', ['b']],
  [':local(.a) {} .x {}', []],
])('in %j, %j are unused', async (sheet, expected) => {
  expect(await unusedClasses(sheet, READS_A)).toEqual(expected);
});

test('a Less mixin is no unused class', async () => {
  const sheet = '.m() { .x {} } .n {} .o {} .a { .m(); .n; &:extend(.o); } .b {}';
  expect(await unusedClasses(sheet, READS_A, { name: 'a.module.less' })).toEqual(['b']);
});

test.each([
  [".x { composes: b from './a.module.css'; }", ['c']],
  ["@import './a.module.css';", []],
])('beside a sheet with %j, %j are unused', async (other, expected) => {
  const options = { name: 'a.module.css', files: { 'src/other.css': other } };
  expect(await unusedClasses('.a {} .b {} .c {}', `import './other.css'; ${READS_A}`, options)).toEqual(expected);
});

test('a template reads classes, and a comment keeps one', async () => {
  const sheet = '.a {}\n.b {}\n/* coppice-ignore-next-line unused-css-module-class */\n.c {}';
  const files = { 'src/A.svelte': "<script>import s from './a.module.scss';</script><p class={s.a} />" };
  expect(await unusedClasses(sheet, "import './A.svelte';", { files })).toEqual(['b']);
});
