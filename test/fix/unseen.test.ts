// What looks unused, and is needed for what it does or by something that does not name it.
import { describe, expect, test } from 'vitest';
import { deadCodeOf, manifest } from '../support/dead-code.ts';
import { type Files, fixed, tsconfig } from './support.ts';

const STORE = `export const live = { get size() { return 1; } };
export const plain = { size: 1 };
export enum Kind { A }
export class Db { static get pool() { return 1; } }
export const made = make();
`;
const IMPORT = "import { live, plain, Kind, Db, made } from './store';\nconsole.log(live, plain, Kind, Db, made);\n";

/** The declarations, each of them unused, that a fix leaves. */
async function staying(declarations: string[], around = (code: string) => code): Promise<string[]> {
  const code = IMPORT + declarations.map((each, index) => around(each).replaceAll('NAME', `a${index}`)).join('\n');
  const after = (await fixed({ 'src/index.ts': code, 'src/store.ts': STORE }))['src/index.ts'];
  return declarations.filter((each, index) => after.includes(each.replaceAll('NAME', `a${index}`)));
}

describe('an initializer goes only when it neither acts nor throws', () => {
  test('at the top level', async () => {
    const kept = [
      'const NAME = new URL(process.env.API);',
      'const NAME = live.size;',
      'const { size: NAME } = live;',
      'const NAME = { ...live };',
      'const NAME = made.size;',
      'const NAME = `${live}`;',
      'const NAME = Db.pool;',
      'const NAME = document.body.offsetHeight;',
      'class NAME { static size = live.size; }',
    ];
    const gone = [
      "const NAME = new URL('./a', import.meta.url);",
      'const NAME = { size: plain.size * 2, kind: Kind.A, ...plain };',
      'const NAME = `${process.env.API}/v1`;',
      'const NAME = [new Set([1, 2]), Math.max(1, 2)];',
      'class NAME extends HTMLElement { size = live.size; }',
    ];
    expect(await staying([...kept, ...gone])).toEqual(kept);
  });

  test('in a function', async () => {
    const kept = [
      'const NAME = BigInt(value);',
      'const NAME = JSON.stringify(value);',
      'const NAME = new Set(value);',
      'const [NAME] = value;',
      'const NAME = `${value}`;',
      "const NAME = 'a' in value;",
      'const NAME = window;',
      'class NAME extends value {}',
    ];
    const gone = [
      'const NAME = count * 2;',
      'const NAME = [value ?? new Map(), typeof window];',
      'const NAME = value === null;',
    ];
    const around = (code: string) => `export function ofNAME(value, count: number) { ${code} }`;
    expect(await staying([...kept, ...gone], around)).toEqual(kept);
  });
});

describe('a JSX factory is used', () => {
  const files = {
    'src/index.ts': "import './view';",
    'src/view.jsx': "import { el } from './dom';\nconsole.log(<b />);",
    'src/dom.js': 'export const el = 1;',
  };
  test.each<[string, Files]>([
    ["Babel's pragma", { '.babelrc': '{ "comments": { "pragma": "el" } }' }],
    ['a Makefile', { Makefile: 'all:\n\t./build src/index.ts --jsx-factory=el' }],
    ['a build script', { 'src/index.ts': "import './view'; build({ jsxFactory: 'el' });" }],
  ])('when %s picks it', async (_, setting) => expect(await deadCodeOf({ ...files, ...setting })).toEqual([]));

  test('but not when nothing does', async () => {
    expect(await deadCodeOf(files)).toEqual(['unused-export src/dom.js el', 'unused-import src/view.jsx el']);
  });
});

test('a JSX directive uses its variable', async () => {
  const view = 'const vFocus = 1;\nexport default () => { const drag = 1; return <b use:drag v-focus />; };';
  expect(await deadCodeOf({ 'src/index.ts': "export { default } from './view';", 'src/view.jsx': view })).toEqual([]);
});

test('the top-level names of a file that may be a script are used by other scripts, or in doubt', async () => {
  const found = await deadCodeOf({
    'src/index.ts': "import { a } from './maths'; console.log(a, b);",
    'src/maths.js': "function a() {} function b() {} function c() {}\nif (typeof exports === 'object') exports.a = a;",
  });
  expect(found).toEqual(['unused-local src/maths.js c (likely)']);
});

test('a variable that its own running initializer reads is used', async () => {
  expect(await deadCodeOf({ 'src/index.ts': 'const server = listen(() => server.close()); export {};' })).toEqual([]);
});

describe('an emptied import of a package', () => {
  const project = (declarations: string): Files => ({
    'package.json': manifest({ dependencies: { extra: '1' } }),
    ...tsconfig({}),
    'node_modules/extra/package.json': '{ "name": "extra", "types": "index.d.ts" }',
    'node_modules/extra/index.d.ts': `export interface Extra {}\n${declarations}`,
    'src/index.ts': "import type { Extra } from 'extra';\nexport const a = 1;\n",
  });

  test('stays for its augmentations', async () => {
    const after = await fixed(project('declare global { var extra: Extra }'));
    expect(after['src/index.ts']).toBe("import type {} from 'extra';\nexport const a = 1;\n");
  });

  test('goes when it has none', async () => {
    expect((await fixed(project('')))['src/index.ts']).toBe('export const a = 1;\n');
  });
});

test('a member stays for a type that only an unused file asks the class to fit', async () => {
  const door = 'export class Door {\n  open() {}\n  close() {}\n}\n';
  const files = await fixed({
    'src/index.ts': "import { Door } from './door';\nnew Door().open();\n",
    'src/old.ts': "import { Door } from './door';\nexport const old: { close(): void } = new Door();\n",
    'src/door.ts': door.replace('close', 'spare() {}\n  close'),
  });
  expect(files['src/door.ts']).toBe(door);
});

test('under noUnusedLocals, the reader of a helper that cannot go stays too', async () => {
  const a = `namespace Loud {
  export const value = console.log();
}
function helper() {
  return Loud.value;
}
export const spare = () => helper();
`;
  const files = await fixed({
    ...tsconfig({ noUnusedLocals: true }),
    'src/index.ts': "import './a';\n",
    'src/a.ts': a,
  });
  expect(files['src/a.ts']).toBe(a);
});
