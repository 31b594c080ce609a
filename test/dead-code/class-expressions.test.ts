import { describe, expect, test } from 'vitest';
import { deadCodeOf, manifest } from '../support/dead-code.ts';

const BODY = '{ static make() { return Own.size; } static size = 1; used() { this.inner(); } inner() {} idle() {} }';
const commonJs = (files: Record<string, string>) =>
  deadCodeOf({ 'package.json': manifest({ main: 'index.js' }), ...files });

describe('class expressions', () => {
  test('one in a constant has members, also under its own name', async () => {
    const findings = await deadCodeOf({
      'src/index.ts': "import { A } from './a'; A.make(); new A().used();",
      'src/a.ts': `export const A = class Own ${BODY};`,
    });
    expect(findings).toEqual(['unused-class-member src/a.ts A.idle']);
  });

  test('so has the value of a CommonJS export', async () => {
    const findings = await commonJs({
      'index.js': "const A = require('./a'), { B } = require('./b'); A.make(); new A().used(); new B().run();",
      'a.js': `module.exports = class Own ${BODY};`,
      'b.js': "const Base = require('./base'); exports.B = class extends Base { step() {} spare() {} };",
      'base.js': 'module.exports = class { run() { this.step(); } };',
    });
    expect(findings).toEqual(['unused-class-member a.js default.idle', 'unused-class-member b.js B.spare']);
  });

  test('a name that may hold another class, or has a type of its own, is not judged', async () => {
    const findings = await commonJs({
      'index.js': "const A = require('./a'), { B, C } = require('./b'); new A().go(); new B(); new C();",
      'a.js': 'class Other { go() {} }\nmodule.exports = class { idle() {} };\nif (flag) module.exports = Other;',
      'b.ts': 'export let B = class { idle() {} };\nexport const C: Maker = class { idle() {} };',
    });
    expect(findings).toEqual([]);
  });
});

describe('members that are used as a whole', () => {
  test('a CommonJS method that returns `this` hands out every export', async () => {
    const findings = await commonJs({
      'index.js': "global.mail = require('./mail').init(); require('./shapes').Box;",
      'mail.js': 'module.exports = { init() { return this; }, send() {} };',
      'shapes.js': 'exports.Box = function () { register(this); };\nexports.idle = 1;',
    });
    expect(findings).toEqual(['unused-export shapes.js idle']);
  });

  test('an enum that gives a type its keys needs every member', async () => {
    const findings = await deadCodeOf({
      'src/index.ts': "import { count } from './a'; count();",
      'src/a.ts': `enum A { X } enum B { Y } enum C { Z }
        export function count() { return [{} as Record<A, C>, {} as { [K in B]: 1 }]; }`,
    });
    expect(findings).toEqual(['unused-enum-member src/a.ts C.Z']);
  });

  test('the methods of a plug-in that is loaded by a computed name are for review', async () => {
    const findings = await commonJs({
      'index.js': 'target.fn = require(`./stores/${name}`); target.fn[event]();',
      'stores/disk.js': "const Store = require('../store'); module.exports = new Store();",
      'store.js': 'module.exports = class { created() {} };',
    });
    expect(findings).toEqual(['unused-class-member store.js default.created (review)']);
  });

  test('a class with an @implements tag may owe its members to that type', async () => {
    const findings = await commonJs({
      'index.js': "require('./a');",
      'a.js': '/** @implements {player.Parser} */\nclass A { stop() {} }\nplayer.register(() => new A());',
    });
    expect(findings).toEqual(['unused-class-member a.js A.stop (review)']);
  });
});

test('a spy uses one export of a module, not all', async () => {
  const findings = await deadCodeOf({
    'src/index.ts': '',
    'src/a.test.ts': "import * as api from './api'; vi.spyOn(api, 'load');",
    'src/api.ts': 'export function load() {}\nexport function save() {}',
  });
  expect(findings).toEqual(['unused-export src/api.ts save']);
});
