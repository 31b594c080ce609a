import { describe, expect, test } from 'vitest';
import { SymbolFlag } from '../../src/extract/module/module-facts.ts';
import { hashName } from '../../src/extract/module/name-hash.ts';
import { describeUse, factsOf, labelOf, namesTaken, usesOf } from './module-summary.ts';

const NS = "import * as ns from './x';";

describe('scopes', () => {
  test.each([
    'function f(ns) { ns.a; }',
    'function f() { ns.a; { var ns; } }',
    'function f() { try {} catch ({ ns }) { ns.a; } }',
    'function f() { for (const ns of []) ns.a; }',
    'function f() { return class ns { m() { ns.a; } }; }',
    'function f() { return function ns() { ns.a; }; }',
    'function f<ns>(a: ns) {}',
    'type f = { [ns in 1]: ns };',
    'type f = 1 extends infer ns ? ns : 0;',
  ])('an inner name hides the import: %s', (code) => expect(usesOf(NS + code, 'f')).toEqual([]));

  test.each([
    'function f(a = ns.a) { var ns; }',
    'function f() { { let ns; } ns.a; }',
    'function f() { switch (ns.a) { case 1: let ns; } }',
    'function f<ns>() { ns.a; }',
    'function f(ns: ns.a) {}',
    'type f = 1 extends infer ns ? 0 : ns.a;',
    'class f { constructor(@(ns.a) ns) {} }',
  ])('the import stays in sight: %s', (code) => expect(usesOf(NS + code, 'f').join()).toContain('ns.a'));
});

describe('uses', () => {
  test.each([
    ["ns['a'].b();", ['ns.a.b contained']],
    ['(ns as any)!.a?.();', ['ns.a contained']],
    ['if (ns) typeof ns;', ['ns contained']],
    ['Object.keys(ns);', ['ns']],
    ['ns[0];', ['ns computed']],
    ["'a' in ns;", ['ns.a contained']],
    ['{ const { a, ...rest } = ns; }', ['ns', 'ns.a contained']],
    ['{ const all: any = ns; }', ['ns']],
    ['<ns.A></ns.A>;', ['ns.A']],
    ['{ let a: ns.E; }', ['ns.E type signature contained']],
    ['{ let a: keyof typeof ns.E; }', ['ns.E type signature']],
    ['() => { let a: ns.E; };', ['ns.E type contained']],
    ['new ns.C().a;', ['ns.C contained', 'ns.C#a instance']],
    ['{ const c = new ns.C(); c.a; console.log(c); }', ['ns.C contained', 'ns.C instance', 'ns.C#a instance']],
    ['() => { const c: ns.C = { a: 1 }; };', ['ns.C type contained', 'ns.C#a instance']],
    ['() => new ns.C();', ['ns.C contained', 'ns.C instance returned']],
    ['(class extends ns.C {});', ['ns.C', 'ns.C instance']],
    ['eval("ns");', ['ns']],
    ['describe(console);', ['describe contained']],
  ])('%s', (code, expected) => expect(usesOf(NS + code)).toEqual(expected));

  test('a top-level constant is an alias until it is assigned', () => {
    const facts = factsOf(`${NS} const { a: { b } } = ns; let c = ns.c; c = 1; import D = ns.d;`);
    const aliases = facts.symbols.flatMap(({ name, alias }) => (alias ? `${name}=${describeUse(facts, alias)}` : []));
    expect(aliases).toEqual(['b=ns.a.b', 'D=ns.d']);
  });

  test('this and super read members of the class and of its base', () => {
    const code = `${NS} class A extends ns.B { m() { this.a; super.b; function f() { this.c; } } static s() { this.t; } }`;
    expect(usesOf(code, 'A.m')).toEqual(['A#a instance this', 'ns.B#b instance']);
    expect(usesOf(code, 'A.s')).toEqual(['A.t contained this']);
    expect(factsOf(code).symbols.find(({ name }) => name === 'm')?.propertyReads).toEqual([hashName('c')]);
  });

  test('members of enums and merged namespaces see each other', () => {
    expect(usesOf('enum E { A, B = A + 1 }', 'E.B')).toEqual(['E.A contained']);
    const merged = 'namespace N.M { export const a = 1; } namespace N.M { export const b = () => a(); }';
    expect(usesOf(merged, 'N.M.b')).toEqual(['N.M.a contained']);
  });

  test('JSX uses its factory', () => {
    expect(usesOf("/** @jsx make */ import { make } from 'x'; <a />;")).toEqual(['make contained']);
  });

  test('JSDoc types and links belong to the documented symbol, and examples to nobody', () => {
    const code = `/** @import { A as B } from './a' */ ${NS}
      /** {@link ns.l}
       * @param {B | import('./c').C} p
       * @example {@link ns.no} import('./no') */
      function f(p) {}`;
    expect(usesOf(code, 'f', 'a.js')).toEqual([
      '<./a>.A type signature contained',
      '<./c>.C type signature contained',
      'ns.l type contained',
    ]);
  });

  test.each([' + ns.a', '.b()', '.then(ns.a)'])('200,000 times %j', (link) => {
    expect(usesOf(`${NS} ns.a${link.repeat(200_000)};`).length).toBeGreaterThan(0);
  });
});

describe('loaded modules', () => {
  test.each([
    ["const { a, b: c } = require('./x');", ['a', 'b']],
    ["function f() { const m = require('./x'), n = m; n.a; }", ['a']],
    ["let m; m = require('./x'); m.a;", ['a']],
    ["use(require('./x'));", ['*']],
    ["function f(require) { use(require('./x')); }", []],
    ["const p = import('./x'); (await p).a; p.then((m) => m.b);", ['a', 'b']],
    ["export const p = import('./x');", ['*']],
    ["(await import('./x').catch(() => {})).a;", ['a']],
    ["import('./x').then(use);", ['*']],
    ["import('./x').then((...all) => all);", ['*']],
    ["{ const [{ a }, m] = await Promise.all([import('./x'), import('./y')]); m.b; }", ['a', 'b']],
    ["const [, { a }] = await Promise.all([1, import('./x')]);", ['*']],
    ["import load from 'next/dynamic'; load(() => import('./x'));", ['default']],
    ["import { lazy } from './own'; lazy(() => import('./x'));", ['*']],
    ["route({ component: () => import('./x') });", ['*']],
    ["type A = import('./x').a; type B = (typeof import('./x'))['b'];", ['a', 'b']],
    ["vi.mock(import('./x'), async (original) => (await original()).a);", ['a']],
  ])('%s', (code, expected) => expect(namesTaken(code)).toEqual(expected));
});

describe('exports', () => {
  const exportsOf = (code: string, path?: string): string[] => {
    const facts = factsOf(code, path);
    return facts.exports.map(({ name, symbol, tags }) => [`${name}=${labelOf(facts, symbol)}`, ...tags].join(' @'));
  };

  test.each([
    ['export const { a, b: [c] } = {}; export default a;', ['a=a', 'c=c', 'default=a']],
    ["export { a as 'b c' } from './x'; export * as n from './x';", ['b c=<./x>.a', 'n=<./x>']],
    ['export function f(): void; export function f() {}', ['f=f']],
    ['/** @public */ @d export class A {} /** @beta */ const b = 1; export { b };', ['A=A @public', 'b=b @beta']],
    ['class A {} export = A;', ['default=A']],
    ['exports.a = 1; if (x) module.exports.b = 2;', ['a=a', 'b=b']],
    ['module.exports = f; module.exports.y = 1;', ['default=default', 'y=y']],
    ["exports = module.exports = { a, b() {}, ...require('./x') };", ['a=a', 'b=b']],
    ["Object.defineProperty(exports, 'a', {}); Object.assign(exports, { b });", ['a=a', 'b=b']],
    ['exports.a = 1; register(exports);', ['a=a @public']],
    ['function f(exports) { exports.a = 1; }', []],
  ])('%s', (code, expected) => expect(exportsOf(code)).toEqual(expected));

  test('a declaration file exports all unless it lists its exports', () => {
    expect(exportsOf('export type A = 1; type B = 1;', 'a.d.ts')).toEqual(['A=A', 'B=B @public']);
    expect(exportsOf('export type A = 1; type B = 1; export {};', 'a.d.ts')).toEqual(['A=A']);
  });

  test('CommonJS reads its own exports', () => {
    const code = 'module.exports = { a() { this.b(); exports.c(); }, b() {}, c() {} };';
    expect(usesOf(code, 'a')).toEqual(['<./file.tsx>.b contained', '<./file.tsx>.c contained']);
  });

  test('a component exports itself and not its props', () => {
    expect(exportsOf('<script>export let size;</script>{size}', 'A.svelte')).toEqual(['default=<body>']);
  });
});

describe('effects', () => {
  const isEffectful = (code: string): boolean =>
    factsOf(code).symbols.some(({ name, flags }) => name === 'a' && flags & SymbolFlag.Effects);

  test.each([
    'const a = [f()];',
    'const a = new Thing();',
    'const a = tag``;',
    'const a = await b;',
    'const a = Object.freeze(b);',
    'class Map {} const a = new Map();',
    'class a { static { b; } }',
    'class a { static b = f(); }',
    'namespace a { export const b = f(); }',
  ])('%s may have some', (code) => expect(isEffectful(code)).toBe(true));

  test.each([
    'const a = () => f();',
    'const a = /* #__PURE__ */ f(Symbol());',
    'const a = Object.freeze({ b: new Map() });',
    "const a = require('./x');",
    '@d(f()) class a { b = f(); }',
  ])('%s has none', (code) => expect(isEffectful(code)).toBe(false));
});
