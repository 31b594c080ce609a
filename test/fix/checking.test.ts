// The check before a write has to catch what the planner and the editors get wrong, so here they are made to err.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { analyze } from '../../src/analysis/analyze.ts';
import { resolveConfig } from '../../src/config/config.ts';
import { checkEdits } from '../../src/fix/check/check-edits.ts';
import { fix } from '../../src/fix/fix.ts';
import * as scriptEdits from '../../src/fix/edit/edit-script.ts';
import { Inspector } from '../../src/fix/plan/inspector.ts';
import * as staying from '../../src/fix/plan/staying.ts';
import { manifest } from '../support/dead-code.ts';
import { type Files, fixed, project, readProject } from './support.ts';

/** `«a»` marks text that an edit deletes, and `«a→b»` text that it replaces. A file named `«path»` is deleted. */
async function breachesOf(marked: Files): Promise<string[]> {
  const files = Object.entries(marked).map(([name, written]) => {
    const edits = [];
    let text = '';
    for (const [at, piece] of written.split(/[«»]/).entries()) {
      const [old, replacement = ''] = at % 2 === 1 ? piece.split('→') : [piece];
      if (at % 2 === 1) edits.push({ start: text.length, end: text.length + old.length, text: replacement });
      text += old;
    }
    return { path: name.replace(/[«»]/g, ''), text, edits, deletesFile: name.startsWith('«') };
  });
  const root = project(Object.fromEntries(files.map(({ path, text }) => [path, text])));
  const config = resolveConfig({ ignorePatterns: ['legacy/**'] });
  const { context } = await analyze({ root, config, cache: false, analyses: ['dead-code'] });
  const changed = files.filter(({ edits, deletesFile }) => deletesFile || edits.length > 0);
  const breaches = checkEdits(context, changed, new Inspector());
  return [...new Set(breaches.map(({ path, reason }) => `${path}: ${reason}`))];
}

const INDEX = 'src/index.ts';
const A = 'src/a.ts';
const lost = (name: string, path = A, user = INDEX) => `${path}: After the edit, ${name} would not resolve in ${user}`;
const LOSES_X = '«export »const x = 1;\nexport const y = 2;';

describe('the check finds', () => {
  test.each<[string, Files, string]>([
    ['an import', { [INDEX]: "import { x } from './a'; x;", [A]: LOSES_X }, lost('x')],
    ['an import that nothing uses', { [INDEX]: "import type { x } from './a';", [A]: LOSES_X }, lost('x')],
    ['a re-export', { [INDEX]: "export { x as z } from './a';", [A]: LOSES_X }, lost('x')],
    [
      'an ignored importer',
      { 'legacy/b.ts': "import { x } from '../src/a';", [A]: LOSES_X },
      lost('x', A, 'legacy/b.ts'),
    ],
    [
      'a name behind stars',
      { [INDEX]: "import { x } from './b';", 'src/b.ts': "export * from './a';", [A]: LOSES_X },
      lost('x'),
    ],
    [
      'a name that another star would take over',
      { [INDEX]: "import { x } from './a';", [A]: `export * from './b';\n${LOSES_X}`, 'src/b.ts': 'export let x;' },
      lost('x'),
    ],
    [
      "a package's name that a barrel forwards",
      { [INDEX]: "import { x } from './a';", [A]: "export { «x, »y } from 'pkg';" },
      lost('x'),
    ],
    ['a property of a module object', { [INDEX]: "import * as a from './a'; a.x;", [A]: LOSES_X }, lost('x')],
    ['a dynamic import', { [INDEX]: "import('./a').then(({ x }) => x);", [A]: LOSES_X }, lost('x')],
    [
      'a require',
      { [INDEX]: "const { x } = require('./a');", 'src/a.js': 'const x = 1; module.exports = { «x, »y: x };' },
      lost('x', 'src/a.js'),
    ],
    ['an enum member', { [INDEX]: "import { E } from './a'; E.M;", [A]: 'export enum E { «M, »N }' }, lost('M')],
    ['an enum member beside another', { [A]: 'export enum E { «M, »N = M }' }, lost('M', A, A)],
    [
      'a member of a namespace',
      { [INDEX]: "import { N } from './a'; N.O.x;", [A]: 'export namespace N.O { «export let x;» }' },
      lost('x'),
    ],
    [
      'a static member',
      { [INDEX]: "import { C } from './a'; C.m;", [A]: 'export class C { «static m;» m; }' },
      lost('m'),
    ],
    [
      'an inherited method',
      { [INDEX]: "import { C } from './a'; class D extends C {} new D().m();", [A]: 'export class C { «m() {}» }' },
      lost('m'),
    ],
    ['a private name', { [A]: 'class C { «#p = 1;» static has(o) { return #p in o; } }' }, lost('#p', A, A)],
    ['a local', { [A]: 'function f() { «const x = 1;» return x; }' }, lost('x', A, A)],
    [
      'a name that an outer one would take over',
      { [A]: 'let x; function f() { «let x;» return x; }' },
      lost('x', A, A),
    ],
    [
      'a name that a global would take over',
      { [A]: '«class Event {}» export default new Event();' },
      lost('Event', A, A),
    ],
    ['the type of two merged names', { [A]: 'const T = 1; «type T = 1;» export const t: T = T;' }, lost('T', A, A)],
    ['a name in an export list', { [A]: '«const x = 1;» export { x };' }, lost('x', A, A)],
    ['a name in rewritten code', { [A]: '«let x; export default f(x)→f(x)»; export {};' }, lost('x', A, A)],
    [
      'a name in markup',
      { 'src/A.vue': '<script setup>«const x = 1;»</script><template>{{ x }}</template>' },
      lost('x', 'src/A.vue', 'src/A.vue'),
    ],
    ["a script's global", { [INDEX]: 'x();', [A]: '«function x() {}» function y() {}' }, lost('x')],
    ["a deleted script's global", { [INDEX]: 'x();', [`«${A}»`]: 'function x() {}' }, lost('x')],
    [
      'a deleted file, though another would take its place',
      { [INDEX]: "import './a';", [`«${A}»`]: '', 'src/a/index.ts': '' },
      lost('./a'),
    ],
    [
      'a dependency',
      { [INDEX]: "import 'pkg/sub';", 'package.json': '{ "dependencies": { «"pkg": "1"» } }' },
      lost('pkg/sub', 'package.json'),
    ],
    ['a syntax error', { [A]: 'export const x = «1»;' }, `${A}: The edited file would not parse`],
    ['a broken manifest', { 'package.json': '{ "a": «1» }' }, 'package.json: The edited file would not parse'],
    ['a changed import', { [A]: "import { «x as »y } from './b';" }, `${A}: The edit would add an import from ./b`],
    ['a module that turns into a script', { [A]: '«export »const x = 1;' }, `${A}: The edited file would be no module`],
  ])('%s', async (_, files, expected) => {
    expect(await breachesOf(files)).toEqual([expected]);
  });
});

test.each<[string, Files]>([
  ['both ends of an import go', { [INDEX]: "import { «x, »y } from './a';«x;» y;", [A]: LOSES_X }],
  ['an importer goes with its target', { '«src/b.ts»': "import './a';", [`«${A}»`]: '' }],
  ['an import did not resolve before', { [INDEX]: "import { z } from './a'; import './b'; q;", [A]: LOSES_X }],
  ['a namesake goes', { [A]: '«let x;» export function f() { let x; return x; }' }],
  ['an instance member shares a static name', { [A]: 'export class C { «name;» } C.name;' }],
  ['a parameter is written again', { [A]: 'export class C { constructor(«private x→x») { x; } }' }],
])('the check passes when %s', async (_, files) => {
  expect(await breachesOf(files)).toEqual([]);
});

async function written(files: Files) {
  onTestFinished(() => void vi.restoreAllMocks());
  const root = project(files);
  const { skipped } = await fix({ root, config: resolveConfig({}), cache: false, write: true });
  return { files: readProject(root), skipped: skipped.map(({ finding, reason }) => `${finding.name}: ${reason}`) };
}

test('what a planner wrongly lets go stays with its helpers, and the rest of the file is fixed', async () => {
  const { traceStaying } = staying;
  // It forgets that a file which is not deleted still has its imports.
  vi.spyOn(staying, 'traceStaying').mockImplementation((context, mayGo) => {
    const { graph } = traceStaying(context, mayGo);
    return traceStaying(context, new Set([...mayGo, graph.moduleAt('src/old.ts').body]));
  });
  const { files, skipped } = await written({
    [INDEX]: "import './a';\n",
    'src/old.ts': "import { needed } from './a';\nexport const old = needed;\n",
    [A]: 'const helper = 1;\nexport const needed = helper;\nexport const spare = 2;\n',
  });
  expect(files[A]).toBe('const helper = 1;\nexport const needed = helper;\n');
  expect(skipped).toEqual(['needed: After the edit, needed would not resolve in src/old.ts']);
});

test('a file that an editor damages is left alone, and keeps what it imports', async () => {
  const { editScript } = scriptEdits;
  vi.spyOn(scriptEdits, 'editScript').mockImplementation((script, removal) => {
    const result = editScript(script, removal);
    const start = script.text.indexOf('export const live');
    return start < 0 ? result : { ...result, edits: [...result.edits, { start, end: start + 7, text: '' }] };
  });
  const before = {
    [INDEX]: "import { live } from './a';\nconsole.log(live);\n",
    [A]: "import { needed } from './b';\nexport const spare = needed;\nexport const live = 1;\nexport {};\n",
    'src/b.ts': 'export const needed = 1;\nexport const other = 2;\n',
  };
  const { files, skipped } = await written(before);
  expect(files).toEqual({ ...before, 'package.json': manifest(), 'src/b.ts': 'export const needed = 1;\n' });
  expect(skipped).toEqual([
    'spare: After the edit, live would not resolve in src/index.ts',
    'needed: Code that stays needs it',
  ]);
});

test("a return in Astro's frontmatter is no syntax error", async () => {
  const page = (lines: string) => `---\n${lines}if (!Astro.url) return Astro.redirect('/');\n---\n<p />\n`;
  const files = await fixed({ [INDEX]: "import './a.astro';\n", 'src/a.astro': page('const spare = 1;\n') });
  expect(files['src/a.astro']).toBe(page(''));
});
