import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cheapestCut } from '../../src/architecture/cheapest-cut.ts';
import { stronglyConnected } from '../../src/graph/cycles.ts';
import { manifest } from '../support/dead-code.ts';
import { breaches, breachLines } from './support.ts';
import { fuzzing } from '../support/fuzz.ts';

const files = {
  'src/index.ts': "import './ui/page'; import './ui/plain';",
  'src/ui/page.ts': "import '../data';",
  'src/ui/plain.ts': "import type { Row } from '../db'; export type R = Row;",
  'src/ui/page.test.ts': "import 'node:fs/promises'; import './page';",
  'src/data.ts': "import './db';",
  'src/db.ts': "import 'pg'; import 'fs'; export type Row = 1;",
};

test.each([
  [{ to: { package: 'fs' }, code: 'production' }, ['src/db.ts fs']],
  [{ to: { package: 'fs' }, code: 'development' }, ['src/ui/page.test.ts node:fs/promises']],
  [{ to: { package: 'moment', optional: true } }, []],
  [{ from: { tag: 'ui' }, to: 'src/db.ts' }, ['src/ui/plain.ts ../db']],
  [{ from: 'src/ui', reaches: { package: 'pg' }, code: 'production', allowTypeOnly: true }, ['src/ui/page.ts ../data']],
  [{ from: 'src/db.ts', reachableFrom: 'src/ui/page.ts' }, ['src/data.ts ./db']],
  [{ from: 'src/ui', reachableFrom: 'src/data.ts' }, []],
])('forbidden: %j', async (rule, expected) => {
  expect(await breachLines(files, { architecture: { tags: { ui: 'src/ui/**' }, forbiddenImports: [rule] } })).toEqual(
    expected.map((line) => `forbidden-import ${line}`),
  );
});

test.each([
  [{ from: 'src/{data,db}.ts', to: { package: 'pg' } }, 'src/data.ts'],
  [{ from: 'src/ui', reaches: 'src/data.ts' }, 'src/ui/plain.ts'],
  [{ from: 'src/ui', reachableFrom: '**/*.test.ts' }, 'src/ui/plain.ts'],
])('required: %j', async (rule, path) => {
  expect(await breachLines(files, { architecture: { requiredImports: [rule] } })).toEqual([`missing-import ${path}`]);
});

test('workspaces, Nx tags and cycles between packages', async () => {
  const monorepo = {
    'package.json': manifest({ workspaces: ['packages/*'] }),
    'packages/a/package.json': manifest({ name: 'a', nx: { tags: ['scope:web'] } }),
    'packages/a/src/index.ts': "import 'b';",
    'packages/b/package.json': manifest({ name: 'b' }),
    'packages/b/src/index.ts': "import 'a'; import './own';",
    'packages/b/src/own.ts': "import 'a';",
  };
  const architecture = {
    forbiddenImports: [{ to: { workspace: 'b' } }, { from: { tag: 'scope:web' }, to: { package: 'a' } }],
    forbiddenCycles: [{ between: 'packages' }],
  };
  expect(await breachLines(monorepo, { architecture })).toEqual([
    'forbidden-cycle packages/a/src/index.ts',
    'forbidden-import packages/a/src/index.ts b',
  ]);
});

test.each([{ between: 'folders' }, { between: 'slices', slices: 'src/*' }])('cycles: %j', async (rule) => {
  const tangle = {
    'src/a/one.ts': "import '../b/deep/one'; import '../b/two'; import '../c/one';",
    'src/a/two.ts': '',
    'src/b/deep/one.ts': "import '../two';",
    'src/b/two.ts': "import '../a/two'; import './deep/one';",
    'src/c/one.ts': '',
  };
  expect(await breaches(tangle, { architecture: { forbiddenCycles: [rule] } })).toMatchObject([
    { path: 'src/b/two.ts', metrics: { groups: 2, importsToCut: 1 } },
  ]);
});

test('a cut leaves no cycle, whether exact or not', () => {
  const graphs = fc
    .constantFrom(6, 30)
    .chain((size) =>
      fc.array(fc.uniqueArray(fc.nat(size - 1), { maxLength: 4 }), { minLength: size, maxLength: size }),
    );
  const leavesNoCycle = fc.property(graphs, (edges) => {
    const weights = edges.map((targets, from) => new Map(targets.filter((to) => to !== from).map((to) => [to, 1])));
    for (const [from, to] of cheapestCut(weights).edges) weights[from].delete(to);
    expect(stronglyConnected(weights.map((targets) => [...targets.keys()]))).toEqual([]);
  });
  fc.assert(leavesNoCycle, fuzzing(1, 40));
});

test('owners', async () => {
  const owned = {
    CODEOWNERS: '/src/cart/ @shop\n/src/tax/ @finance\n/src/both/ @shop @finance\n',
    'src/cart/a.ts': "import '../tax/inner'; import '../tax/api'; import '../both/a'; import '../stray';",
    'src/tax/inner.ts': '',
    'src/tax/api.ts': '',
    'src/both/a.ts': '',
    'src/stray.ts': '',
  };
  const architecture = { requiredOwners: [{ in: 'src' }], separateOwners: [{ shared: '**/api.ts' }] };
  expect(await breachLines(owned, { architecture })).toEqual([
    'cross-owner-import src/cart/a.ts ../tax/inner',
    'unowned-file src/stray.ts',
  ]);
});
