// What no import or read names, and that the program or its compiler gets at all the same.
import { expect, test } from 'vitest';
import { manifest } from '../support/dead-code.ts';
import { type Files, fixed } from './support.ts';

const app = (fields = {}) => manifest({ main: 'src/main.js', ...fields });
const installed = (name, fields = {}, code = ''): Files => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, ...fields }),
  [`node_modules/${name}/index.js`]: code,
});
const TASKS = 'exports.used = 1;\nexports.KEPT = 2;\nexports.GONE = 3;\n';
const USING = "console.log(require('./tasks').used);\n";

/** Each program has something named `KEPT` that has to stay, and something named `GONE` that has to go. */
const PROGRAMS: Record<string, Files> = {
  'the exports of a parent module': {
    'src/main.js': USING,
    'src/tasks.js': `${TASKS}require('./part');`,
    'src/part.js': 'console.log(module.parent.exports.KEPT);',
  },
  'a module that is loaded by a computed name': {
    'src/main.js': `${USING}console.log(require(process.argv[2]).KEPT);`,
    'src/tasks.js': TASKS,
  },
  'code in a string': {
    'src/main.js': `${USING}new Worker(\`\n  require('./src/tasks').KEPT\n\`, { eval: true });`,
    'src/tasks.js': TASKS,
  },
  'code in a shell script': {
    'src/main.js': USING,
    'src/tasks.js': TASKS,
    'run.sh': "node <<JS\nrequire('./src/tasks.js').KEPT\nJS",
  },
  'a pool that is given the file': {
    'src/main.js': USING,
    'src/tasks.js':
      "exports.used = 1;\nexports.KEPT = 2;\nrequire('pool').run({ filename: __filename });\nconst GONE = 1;\n",
  },
  'a namespace as `this`': {
    'src/main.js': "import * as tasks from './tasks.js';\ntasks.run();",
    'src/tasks.js': 'export function run() { this.KEPT(); }\nexport function KEPT() {}\nexport function GONE() {}\n',
  },
  'a thenable module': {
    'src/main.js': "const { used } = await import('./tasks.js');\nconsole.log(used);",
    'src/tasks.js': "export const used = 1;\nexport function then(done) { done('KEPT'); }\nexport const GONE = 1;\n",
  },
  'the JSX namespace of a factory': {
    'src/main.js': "import { h } from './h.ts';\nh();",
    'src/h.ts':
      'export function h() {}\nexport namespace h {\n  export namespace JSX { export type KEPT = 1; }\n  export type GONE = 1;\n}\n',
  },
  'a comment that a generator of documents reads': {
    'src/main.js': '/**\n * @openapi\n * /KEPT\n */\nconst GONE = 1;\nconsole.log(require);\n',
  },
  'a call that is only said to be pure': {
    'src/main.js': "import './stores.js';",
    'src/stores.js': "export const a = /* @__PURE__ */ register('KEPT');\nexport const GONE = 1;\n",
  },
  'the statics of new.target': {
    'src/main.js':
      'class A {\n  constructor() { console.log(new.target.KEPT); }\n}\nclass B extends A {\n  static KEPT = 1;\n  static GONE = 1;\n}\nnew B();\nexport {};',
  },
  'the source of a class': {
    'src/main.js': 'class A {\n  KEPT() {}\n}\nclass B {\n  GONE() {}\n}\nnew B();\nrun(`${A}`);\nexport {};',
  },
  'a borrowed method': {
    'src/main.js':
      'class A {\n  run() { this.KEPT(); }\n}\nclass B {\n  run = A.prototype.run;\n  KEPT() {}\n  GONE() {}\n}\nnew B().run();\nexport {};',
  },
  'a decorated parameter': {
    'src/main.js': "import './users.ts';",
    'src/users.ts': 'class A {\n  KEPT(@Query() q: string) { return q; }\n}\nnew A();\nexport const GONE = 1;\n',
  },
  'a type in a doc comment': {
    'src/main.js':
      '/** @typedef {{ KEPT(): void }} Store */\nclass A {\n  KEPT() {}\n  GONE() {}\n}\n/** @param {Store} store */\nfunction show(store) { return !store; }\nshow(new A());\nexport {};',
  },
  'a function that reads its module as `this`': {
    'src/main.js': "require('./cart').total();",
    'src/cart.js': "module.exports = {\n  total: require('./total'),\n  KEPT: 1,\n  GONE: 2,\n};",
    'src/total.js': 'module.exports = function () { return this.KEPT; };',
  },
  'a module that is turned into a string': {
    'src/main.js': "console.log(`${require('./version')}`);",
    'src/version.js': "exports.toString = () => 'KEPT';\nexports.GONE = 1;\n",
  },
  'a JSX runtime': {
    'src/main.js': "import { render } from './runtime.js';\nrender();",
    'src/runtime.js': "export const render = 1;\nexport const jsx = 'KEPT';\nexport const GONE = 1;\n",
  },
  'a module that throws where it does not fit': {
    'src/main.js': "try { require('./modern'); } catch { console.log('old'); }",
    'src/modern.js': "const KEPT = new RegExp('(?i:a)');\nfunction GONE() {}\nmodule.exports = {};\n",
  },
  "a package's getter": {
    'package.json': app({ dependencies: { db: '*' } }),
    'src/main.js': "import db from 'db';\nimport path from 'node:path';\nconst a = db.KEPT;\nconst GONE = path.sep;\n",
  },
  'the moment at which the environment is read': {
    'src/main.js': "import { GONE } from './KEPT.js';\nimport './load-env.js';\n",
    'src/KEPT.js': 'export const GONE = 1;\nexport const shell = process.env.REGION;\n',
    'src/load-env.js': "import('./KEPT.js').then(({ shell }) => shell);",
  },
  'the only private member of a class that is a type': {
    'src/main.js': "import './units.ts';",
    'src/units.ts':
      'class A {\n  private readonly KEPT = true;\n}\nconsole.log((a: A) => !a);\nexport const GONE = 1;\n',
  },
  'the last value of a namespace': {
    'tsconfig.json': '{ "compilerOptions": { "verbatimModuleSyntax": true } }',
    'src/main.js': "import './use.ts';",
    'src/use.ts': "import { Api } from './api.ts';\nconsole.log({} as Api.Reply);",
    'src/api.ts':
      'export namespace Api {\n  export type Reply = {};\n  export type GONE = {};\n  export const KEPT = 1;\n}\n',
  },
  'an enum as `this`': {
    'src/main.js': "import { Level } from './level.ts';\nLevel.parse(1);",
    'src/level.ts':
      'export enum Level { KEPT }\nexport namespace Level {\n  export function parse(code) { return this[code]; }\n}\nexport const GONE = 1;\n',
  },
  'a constructor that returns another instance': {
    'src/main.js':
      'class A {\n  KEPT() {}\n  GONE() {}\n}\nclass B {\n  constructor() { return new A(); }\n}\nnew B().KEPT();\nexport {};',
  },
  'a getter that is added to a literal': {
    'src/main.js':
      'const all = {};\nObject.defineProperty(all, name, { get: start });\nconst a = all.KEPT;\nconst GONE = 1;\nexport {};',
  },
  'a bare specifier that a search path may resolve': {
    'src/main.js': `${USING}require('tasks').run();\nconst GONE = 1;\n`,
    'src/tasks.js': 'exports.used = 1;\nexports.run = () => "KEPT";\n',
  },
  "a private method that a package's base class calls": {
    'package.json': app({ dependencies: { cli: '*' } }),
    'src/main.js': "import './git.ts';",
    'src/git.ts':
      "import { Command } from 'cli';\nclass Git extends Command {\n  private KEPT() {}\n}\nnew Git();\nconst GONE = 1;\n",
  },
  'an import that tells whether its module fits': {
    'src/main.js': "await import('./sqlite.js').catch(() => {});",
    'src/sqlite.js': "import { KEPT } from 'node:sqlite';\nexport function GONE() {}\n",
  },
  'a file that exports its own address': {
    'src/main.js': "import { HOOKS } from './hooks.js';\nconsole.log(HOOKS);",
    'src/hooks.js': 'export const HOOKS = import.meta.url;\nexport function KEPT() {}\nconst GONE = 1;\n',
  },
  'a draw from a generator': { 'src/main.js': 'const KEPT = Math.random();\nconst GONE = Math.max(1);\nexport {};' },
  'globals behind a re-export': {
    'tsconfig.json': '{ "files": ["src/use.ts"] }',
    'src/main.js': "import './use.ts';",
    'src/use.ts': "import type { Env } from './KEPT';\nconst GONE = 1;\n",
    'src/KEPT.ts': "export type { Env } from './env';",
    'src/env.ts': 'export interface Env {}\ndeclare global { const mode: Env }',
  },
  "a webpack loader in an entry's name": {
    'package.json': app({ dependencies: { 'KEPT-loader': '*', GONE: '*' } }),
    'src/main.js': "console.log('KEPT-loader?moment!moment');",
  },
  'the packages that an installed one lists from the manifest': {
    'package.json': app({ dependencies: { jobs: '*', KEPT: '*' } }),
    'src/main.js': "require('jobs');\nconst GONE = 1;\n",
    ...installed('jobs', {}, "Object.keys(read('package.json').dependencies).map(require);"),
  },
  'a package that an installed one loads': {
    'package.json': app({ dependencies: { orm: '*', KEPT: '*', GONE: '*' } }),
    'src/main.js': "require('orm');",
    ...installed('orm', {}, "require({ postgres: 'KEPT' }[process.env.DB]);"),
  },
  'a package with the keyword of a plugin': {
    'package.json': app({ dependencies: { KEPT: '*', GONE: '*' } }),
    'src/main.js': "findPlugins('notes-plugin');",
    ...installed('KEPT', { keywords: ['notes-plugin'] }),
  },
  'a package whose path is joined from parts': {
    'package.json': app({ dependencies: { '@acme/KEPT': '*', GONE: '*' } }),
    'src/main.js': "read(root, 'node_modules', '@acme', 'KEPT');",
  },
  "the manifest's list of packages": {
    'package.json': app({ dependencies: { KEPT: '*' }, devDependencies: { GONE: '*' } }),
    'src/main.js': "Object.keys(require('../package.json').dependencies).map(require);",
  },
};

test.each(Object.entries(PROGRAMS))('a fix respects %s', async (_, program) => {
  const count = (files: Files, word) => Object.values(files).join('\n').split(word).length - 1;
  const after = await fixed({ 'package.json': app(), ...program });
  expect([count(after, 'KEPT'), count(after, 'GONE')]).toEqual([count(program, 'KEPT'), 0]);
});

test('a fix turns no string into a directive', async () => {
  const legacy = "var util = require('util');\n'use strict';\ntotal = 1;\n";
  expect((await fixed({ 'package.json': app(), 'src/main.js': legacy }))['src/main.js']).toBe(legacy);
});

test('under noUnusedLocals, a chain stays whole when its last link has to', async () => {
  const chain =
    'namespace Net { export const port = open(); }\nfunction read() { return Net.port; }\nfunction load() { return read(); }\n';
  const after = await fixed({
    'tsconfig.json': '{ "compilerOptions": { "noUnusedLocals": true } }',
    'src/index.ts': "import { used } from './a';\nconsole.log(used);",
    'src/a.ts': `export const used = 1;\n${chain}export function spare() { return load(); }\n`,
  });
  expect(after['src/a.ts']).toContain(`${chain}export function spare`);
});
