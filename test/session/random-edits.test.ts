import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyze } from '../../src/analysis/analyze.ts';
import { type AnalysisResult, defaultAnalyses } from '../../src/analysis/request.ts';
import { loadConfig } from '../../src/config/load/load-config.ts';
import { diskSource } from '../../src/project/disk-source.ts';
import { overlaySource } from '../../src/session/overlay.ts';
import { Session } from '../../src/session/session.ts';
import { writeProject } from '../support/temp-project.ts';
import { fuzzing } from '../support/fuzz.ts';

const SCRIPTS = ['src/index.ts', 'src/a.ts', 'src/b.ts', 'src/c.ts', 'src/deep/d.ts', 'src/a.test.ts'];
const copy = (name: string, rate: number): string => `export function ${name}(parcels, zone) {
  let total = ${rate};
  for (const parcel of parcels) {
    const kilos = Math.ceil(parcel.grams / ${rate});
    const price = 320 + kilos * ${rate} * zone;
    total += Math.min(parcel.fragile ? price * 1.15 : price, ${rate});
  }
  return total;
}`;
const STATEMENTS = [
  ...['a', 'b', 'c', 'deep/d'].flatMap((file, index) => [
    `import { oak as oak${index} } from './${file}'; console.log(oak${index});`,
    `export * from './${file}';`,
  ]),
  "import { Cart as C } from '@/b'; new C().total();",
  "import pad from 'left-pad'; pad();",
  "import { elm as idle } from './a';",
  'export const oak = 1;',
  'export const elm = 2;',
  'export function grow() { const idle = 1; }',
  '// coppice-ignore-next-line unused-export\nexport const ash = 3;',
  'export class Cart { total() {} clear() {} }',
  'import(process.argv[2]);',
  'const broken = (clear;',
  copy('ship', 10),
  copy('post', 20),
  `// coppice-ignore-next-line code-duplication\n${copy('send', 10)}`,
];
const SETTINGS: Record<string, string[]> = {
  'package.json': [
    '{"main":"src/index.ts"}',
    '{"main":"src/a.ts","dependencies":{"left-pad":"1"}}',
    '{"main":"src/index.ts","devDependencies":{"vite":"1"}}',
  ],
  'tsconfig.json': ['{}', '{"compilerOptions":{"paths":{"@/*":["./src/*"]}}}'],
  'vite.config.ts': ['b', 'c'].map((name) => `export default { build: { lib: { entry: 'src/${name}.ts' } } };`),
  '.gitignore': ['', 'src/c.ts', 'deep'],
  '.coppicerc.json': ['{}', '{"entry":["src/b.ts"]}', '{"duplicates":{"mode":"semantic"}}'],
};

const script = fc.constantFrom(...SCRIPTS);
const code = fc.shuffledSubarray(STATEMENTS, { maxLength: 5 }).map((lines) => lines.join('\n'));
const step = fc.record({
  kind: fc.constantFrom('write', 'write', 'type', 'type', 'shift', 'shift', 'close', 'delete', 'rename', 'configure'),
  path: script,
  other: script,
  text: code,
  setting: fc.constantFrom(
    ...Object.entries(SETTINGS).flatMap(([path, texts]) => texts.map((text) => ({ path, text }))),
  ),
  namesPaths: fc.boolean(),
});
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never;

/** Returns the paths that changed on the disk. */
function apply(root: string, session: Session, buffers: Map<string, string>, step: Step): string[] {
  const { kind, path, other, text, setting } = step;
  const type = (typed: string | undefined): string[] => {
    session.setBuffer(path, typed);
    if (typed === undefined) buffers.delete(path);
    else buffers.set(path, typed);
    return [];
  };
  const exists = existsSync(join(root, path));
  if (kind === 'type' || kind === 'close') return type(kind === 'type' ? text : undefined);
  if (kind === 'shift') return exists ? type(`\n\n${overlaySource(diskSource(root), buffers).readBytes(path)}`) : [];
  mkdirSync(dirname(join(root, other)), { recursive: true });
  if (kind === 'configure') writeFileSync(join(root, setting.path), setting.text);
  if (kind === 'write') writeFileSync(join(root, path), text);
  if (kind === 'delete') rmSync(join(root, path), { force: true });
  if (kind === 'rename' && exists) renameSync(join(root, path), join(root, other));
  return kind === 'configure' ? [setting.path] : [path, other];
}

const visible = ({ findings, summary, sections, diagnostics }: AnalysisResult): unknown => ({
  findings,
  summary,
  sections,
  diagnostics,
});

test('after each random step, a session reports what a fresh run does', async () => {
  const rules = new Set<string>();
  const texts = fc.array(code, { minLength: SCRIPTS.length, maxLength: SCRIPTS.length });
  const property = fc.asyncProperty(texts, fc.array(step, { minLength: 25, maxLength: 25 }), async (initial, steps) => {
    const files = Object.fromEntries(SCRIPTS.map((path, index) => [path, initial[index]]));
    const root = writeProject({ ...files, 'package.json': SETTINGS['package.json'][2] });
    const session = new Session({ root, cache: false });
    const buffers = new Map<string, string>();
    for (const each of steps) {
      const changed = apply(root, session, buffers, each);
      session.checkDisk(each.namesPaths ? changed : undefined);
      const { config } = await loadConfig(root);
      const source = overlaySource(diskSource(root), buffers);
      const fresh = await analyze({ root, config, source, analyses: defaultAnalyses(config), cache: false });
      expect(await session.read(visible)).toEqual(visible(fresh));
      for (const { rule } of fresh.findings) rules.add(rule);
    }
  });
  await fc.assert(property, { ...fuzzing(8, 6), endOnFailure: true });
  expect([...rules]).toEqual(
    expect.arrayContaining([
      'unused-file',
      'unused-export',
      'code-duplication',
      'stale-suppression',
      'unresolved-import',
    ]),
  );
});
