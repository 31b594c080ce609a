import { describe, expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.ts';
import { resolveConfig } from '../../src/config/config.ts';
import { manifest } from '../support/dead-code.ts';
import { writeProject } from '../support/temp-project.ts';

type Files = Record<string, string>;

const HOOK = 'export class Hook {\n  attach() {}\n  size = 1;\n  static kind = 1;\n  private idle() {}\n}';
const IMPORTS = "import { start, type Plugin } from 'host';\nimport { Hook } from './hook';\n";

async function membersIn(files: Files) {
  const root = writeProject({ 'package.json': manifest({ dependencies: { host: '1' } }), ...files });
  const { findings } = await analyze({ root, config: resolveConfig({}), cache: false, analyses: ['dead-code'] });
  return findings.filter(({ rule }) => rule.endsWith('-member'));
}

/** The members of `Hook` that are not safe, given the code that uses the class. */
async function doubted(code: string, others: Files = {}): Promise<string> {
  const found = await membersIn({ 'src/index.ts': IMPORTS + code, 'src/hook.ts': HOOK, ...others });
  const ofHook = found.filter(({ parent }) => parent === 'Hook');
  expect(ofHook.map(({ name }) => name)).toEqual(['attach', 'size', 'kind', 'idle']);
  return ofHook
    .filter(({ confidence }) => confidence !== 'safe')
    .map(({ name, confidence }) => (confidence === 'review' ? `${name}?` : name))
    .join(' ');
}

describe('an instance stays in view', () => {
  test.each([
    'const use = (hook: Hook) => hook.go(); use(new Hook());',
    'let hook: Hook | undefined; hook ??= new Hook(); if (hook instanceof Hook) start(hook.go());',
    'async function make(): Promise<Hook> { return new Hook(); } make().then((hook) => hook.go());',
    'const { a: [hook] } = { a: [new Hook()] }; hook.go();',
    'const all: Hook[] = []; all.push(new Hook()); for (const hook of all.filter(Boolean)) hook.go(); all[0].go();',
    "const byName = new Map<string, Hook>([['a', new Hook()]]); for (const [, hook] of byName) hook.go();",
    'start([1].map(() => new Hook()).map((hook) => hook.go()));',
    'class App { constructor(readonly hook: Hook) {} run() { this.hook.go(); return this; } } new App(new Hook()).run().run();',
    'class App { #hook = new Hook(); run() { this.#hook.go(); } } start(new App());',
    'start({ a: 1, hook: { b: new Hook() }.other });',
    'class Sub extends Hook { go() {} } new Sub().go();',
  ])('%s', async (code) => expect(await doubted(code)).toBe(''));

  test('through other files', async () => {
    const files = {
      'src/use.ts': 'export function use(hook) { hook.go(); }',
      'src/barrel.ts': "export * from './use';",
    };
    expect(await doubted("import * as all from './barrel'; all.use(new Hook());", files)).toBe('');
  });
});

describe('an instance leaves view', () => {
  test.each([
    'start({ plugins: [new Hook()] });',
    'const boot = (name, ...plugins) => start({ name, plugins }); boot(1, new Hook());',
    'function boot() { start(arguments); } boot(new Hook());',
    'const make = async () => ({ hook: new Hook() }); make().then(({ hook }) => start(hook));',
    'start([Hook].map((Each) => new Each()));',
    'start(() => { throw new Hook(); });',
    'function* all() { yield new Hook(); } start([...all()]);',
    'function fill(list) { list.push(new Hook()); } fill(start());',
    'globalThis.app = { hook: new Hook() };',
    'class App { all = []; use(it) { this.all.push(it); } run() { start(this.all); } } new App().use(new Hook());',
    'class App { get hook() { return new Hook(); } } start(new App().hook);',
    'class App { set hook(it) { start(it); } } new App().hook = new Hook();',
    'class A { take(it) {} run() { this.take(new Hook()); } } class B extends A { take(it) { start(it); } } new B().run();',
    'class A { take(it) {} } class B { take(it) { start(it); } } const feed = (a: A) => a.take(new Hook()); feed(new B());',
    'const bus = { take(it) {} }; bus.take = start; bus.take(new Hook());',
    'class Sub extends Hook { constructor() { super(); start(this); } } new Sub();',
    'class Sub extends Hook { static make() { return new this(); } } start(Sub.make());',
    'const keys = new Map([[new Hook(), 1]]); new Map(keys).forEach((_, hook) => start(hook));',
    'Object.assign(Hook.prototype, { run(key) { this[key](); } });',
    'const hook = new Hook(); hook.run = function () { start(this); };',
  ])('%s', async (code) => expect(await doubted(code)).toBe('attach size kind idle'));

  test.each<[string, Files]>([
    [
      "const { hook } = await import('./made'); start(hook);",
      { 'src/made.ts': "import { Hook } from './hook'; export const hook = new Hook();" },
    ],
    [
      "import made from './made.cjs'; start(made.all);",
      { 'src/made.cjs': "const { Hook } = require('./hook'); exports.all = [new Hook()];" },
    ],
    [
      "import { hook } from './made.cjs'; start(hook);",
      {
        'src/made.cjs':
          "const { Hook } = require('./hook'); const lib = () => {}; lib.hook = new Hook(); module.exports = lib;",
      },
    ],
  ])('%s', async (code, files) => expect(await doubted(code, files)).toBe('attach size kind idle'));

  test.each<Files>([
    { 'src/view.tsx': "import { Hook } from './hook'; export default () => <View hook={new Hook()} />;" },
    {
      'src/view.vue':
        "<script setup>import { Hook } from './hook'; const hook = new Hook();</script><template><View :hook='hook' /></template>",
    },
  ])('into markup', async (files) => {
    const path = Object.keys(files)[0].replace('src', '.');
    expect(await doubted(`import View from '${path}'; View();`, files)).toBe('attach size kind idle');
  });
});

describe('only fields show', () => {
  test.each([
    'JSON.stringify({ all: [new Hook()] });',
    'const dump = (it) => { for (const key in it) start(key); }; dump(new Hook());',
    'start({ ...new Hook() });',
    'class App { private hook = new Hook(); } start(new App());',
    'class App { #hook = new Hook(); toJSON() { return this.#hook; } } JSON.stringify(new App());',
    'new Hook().hasOwnProperty(start());',
    'class App { static hook = new Hook(); dump() { JSON.stringify(this.constructor.hook); } } new App().dump();',
  ])('%s', async (code) => expect(await doubted(code)).toBe('size'));

  test("through a file's own exports", async () => {
    const made = "const { Hook } = require('./hook'); module.exports = new Hook(); JSON.stringify(module.exports);";
    expect(await doubted("import './made.cjs';", { 'src/made.cjs': made })).toBe('size');
  });

  test('of the class', async () => expect(await doubted('start(Object.keys(Hook));')).toBe('kind'));
});

test('a computed key may read any member, wherever the instance has got to', async () => {
  const code = 'const run = ({ all }, key) => all[0][key](); run({ all: [new Hook()] }, start());';
  expect(await doubted(code)).toBe('attach? size? idle?');
});

describe('a type needs members', () => {
  test.each([
    'new Hook(); type Alias = Hook; let key: keyof Alias; start(key);',
    'new Hook(); class Api { @start() post(body: Hook) {} }',
    'new Hook(); interface Wider extends Hook {} let it: Wider; start(it);',
    'new Hook(); const isHook = (it): it is Hook => true; isHook(1);',
    'new Hook(); start(x as { [Key in keyof Hook]: 1 });',
  ])('%s', async (code) => expect(await doubted(code)).toBe('attach size kind'));

  test.each([
    'const plugin: Plugin = new Hook();',
    'interface Setup { it: Plugin } const use = (setup: Setup) => {}; use({ it: new Hook() });',
    'const use = <T extends Plugin>(it: T) => {}; use(new Hook());',
    "new Map<string, Plugin>().set('a', new Hook());",
    'new Hook(); const widen = (hook: Hook): Plugin => hook; widen(start());',
  ])('%s', async (code) => expect(await doubted(code)).toBe('attach size'));

  test.each([
    'const use = (hook: Hook) => {}; use(new Hook()); use({ attach() {} });',
    'const use = (it: { attach(): void }) => {}; use(new Hook());',
    'class Real { attach() {} } const use = (it: Real) => {}; use(new Hook()); new Real();',
  ])('%s', async (code) => expect(await doubted(code)).toBe('attach'));
});

test('the evidence cites the place', async () => {
  const [found] = await membersIn({
    'src/index.ts': `${IMPORTS}const all = [new Hook()];\n\nstart(all);`,
    'src/hook.ts': HOOK,
  });
  expect(found.evidence).toEqual([
    'No live code reads this name',
    'src/index.ts:5 passes a value that leads to Hook to start, which may use its members',
  ]);
});

test('a member that reads its own name is not given as its own user', async () => {
  const [found] = await membersIn({ 'src/index.ts': 'class A { save() { return db.save(); } } new A(); export {};' });
  expect(found.evidence).toEqual(['No live code reads this name']);
});

test('the classes of a script are global, and all its functions may run', async () => {
  const found = await membersIn({ 'src/index.ts': 'class A { a() {} b() {} } function onClick() { new A().a(); }' });
  expect(found.map(({ name, confidence }) => `${name} ${confidence}`)).toEqual(['b likely']);
});

test.each([
  ['safe', 'const show = (it: Level) => it === Level.Low; show(Level.Mid);'],
  ['safe', 'const test = (it: number) => it === Level.Low || it === Level.Mid; test(7);'],
  [
    'likely',
    'const show = (it: Level) => { switch (it) { case Level.Low: case Level.Mid: return; } it.toFixed(); }; show(x);',
  ],
  ['likely', 'let rest: Exclude<Level, Level.Low | Level.Mid>; x(rest);'],
  ['likely', 'const show = (it: Level) => it === Level.Low; show(Level.Mid); show(2);'],
])('an enum member is %s beside %s', async (confidence, code) => {
  const found = await membersIn({
    'src/index.ts': `import { Level } from './level'; ${code}`,
    'src/level.ts': 'export enum Level { Low, Mid, High }',
  });
  expect(found.map((each) => `${each.name} ${each.confidence}`)).toEqual([`High ${confidence}`]);
});
