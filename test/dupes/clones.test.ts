import { describe, expect, test } from 'vitest';
import { findingsOf, runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

const MERGE = `function mergeSpans(spans) {
  const merged = [];
  const ordered = [...spans].sort((left, right) => left[0] - right[0]);
  for (const [from, to] of ordered) {
    const last = merged[merged.length - 1];
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}
`;
const MEDIAN = `function medianGap(stamps) {
  const gaps = [];
  for (let at = 1; at < stamps.length; at++) gaps.push(Math.abs(stamps[at] - stamps[at - 1]));
  gaps.sort((low, high) => low - high);
  const middle = Math.floor(gaps.length / 2);
  return gaps.length % 2 === 1 ? gaps[middle] : (gaps[middle - 1] + gaps[middle]) / 2;
}
`;
const EDITED = MERGE.replace('    const last', '    if (to < from) continue;\n    const last');

type Files = Record<string, string>;

async function groupsOf(files: Files, ...flags: string[]): Promise<string[]> {
  const findings = await findingsOf(writeProject(files), ['dupes', ...flags]);
  return findings.map((one) =>
    [one, ...one.related].map(({ path, line, endLine }) => `${path}:${line}-${endLine}`).join(' '),
  );
}

async function reportOf(files: Files, ...flags: string[]) {
  const { code, stdout } = await runCli(writeProject(files), ['dupes', '--no-cache', '--format', 'json', ...flags]);
  return { code, ...JSON.parse(stdout) };
}

describe('groups', () => {
  test('a clone is whole statements, without the ragged ends of the match', async () => {
    const around = (name: string) =>
      `function ${name}() {\n  ${name}();\n}\n${MERGE}export const x = {\n  ${name},\n};\n`;
    expect(await groupsOf({ 'a.js': around('a'), 'b.js': around('b') })).toEqual(['a.js:4-13 b.js:4-13']);
  });

  test('a function with another name is a clone from its parameters on', async () => {
    const [finding] = await findingsOf(writeProject({ 'a.js': MERGE, 'b.js': MERGE.replace('mergeSpans', 'f') }), [
      'dupes',
    ]);
    expect(finding).toMatchObject({
      line: 1,
      column: 20,
      endLine: 10,
      metrics: { instances: 2, lines: 10, similarity: 1 },
    });
  });

  test('a copy that a workspace hides does not hide the others', async () => {
    const files = {
      'package.json': JSON.stringify({ workspaces: ['app'] }),
      '.coppicerc.json': JSON.stringify({ workspaces: { settings: { app: { ignoreFindings: ['a.js'] } } } }),
      'app/package.json': '{}',
      'app/a.js': MERGE,
      'app/b.js': MERGE,
    };
    expect(await groupsOf(files)).toEqual(['app/b.js:1-10 app/a.js:1-10']);
  });

  test('a shorter clone with more copies is a group of its own', async () => {
    const files = { 'a.js': `a();\n${MERGE}${MEDIAN}`, 'b.js': MERGE + MEDIAN, 'c.js': MEDIAN };
    expect(await groupsOf(files)).toEqual(['a.js:2-18 b.js:1-17', 'a.js:12-18 b.js:11-17 c.js:1-7']);
  });

  test('copies that share one more short line make no second group', async () => {
    const files = { 'a.js': `${MERGE}done();\na();`, 'b.js': `${MERGE}done();\nb();`, 'c.js': MERGE };
    expect(await groupsOf(files)).toEqual(['a.js:1-10 b.js:1-10 c.js:1-10']);
  });

  test('identical files are one finding, whatever they repeat', async () => {
    const text = `{ ${MERGE}}\n${MEDIAN}{ ${MERGE}}\n`;
    expect(await groupsOf({ 'a.js': text, 'b.js': text })).toEqual(['a.js:1-29 b.js:1-29']);
  });

  test.each([2, 4, 7])('%i pastes in a row are one group', async (count) => {
    const groups = await groupsOf({ 'a.js': `function f() {\n${MERGE.repeat(count)}function g() {}\n}` });
    expect(groups).toEqual([Array.from({ length: count }, (_, at) => `a.js:${at * 10 + 2}-${at * 10 + 11}`).join(' ')]);
  });

  test('one line repeated 100,000 times is one group', async () => {
    const { findings, summary } = await reportOf({ 'a.js': 'total += price(item, 2) * 3;\n'.repeat(100_000) });
    expect(findings.map(({ metrics }: { metrics: object }) => metrics)).toMatchObject([
      { instances: 20_000, lines: 5 },
    ]);
    expect(summary.duplicationPercentage).toBe(100);
  });

  test.each([[[]], [['--near']]])('a file repeated 1,000 times is one group %j', async (flags) => {
    const files = Object.fromEntries(Array.from({ length: 1000 }, (_, at) => [`f${at}.js`, MERGE + MEDIAN]));
    expect((await reportOf(files, ...flags)).findings).toMatchObject([{ metrics: { instances: 1000 } }]);
  });

  test('the fingerprint survives moves and renamed files', async () => {
    const before = await reportOf({ 'a.js': MERGE, 'b.js': MERGE });
    const after = await reportOf({ 'c.js': `c();\n\n${MERGE}`, 'lib/d.js': MEDIAN + MERGE });
    expect(after.findings[0].fingerprint).toBe(before.findings[0].fingerprint);
  });
});

describe('looser copies', () => {
  test('semantic mode wants the renaming to be one to one', async () => {
    const renamed = MERGE.replaceAll('merged', 'out').replaceAll('last', 'tail');
    const muddled = MERGE.replaceAll('last', 'merged')
      .replace('right[0]', 'left[0]')
      .replace('const merged = merged', 'const x = merged');
    const files = { 'a.js': MERGE, 'b.js': renamed, 'c.js': muddled };
    expect(await groupsOf(files, '--mode', 'semantic')).toEqual(['a.js:1-10 b.js:1-10']);
  });

  test('one name out of line hides only its own statement', async () => {
    const files = { 'a.js': `${MERGE}mergeSpans();`, 'b.js': `${MERGE}other();` };
    expect(await groupsOf(files, '--mode', 'semantic')).toEqual(['a.js:1-10 b.js:1-10']);
  });

  test('lists of one shape are copies only with the same names', async () => {
    const list = (prefix: string) =>
      `interface A {\n${[...'abcdefghij'].map((name) => `${prefix}${name}?: string | null;\n`).join('')}}`;
    const files = { 'a.ts': list('x'), 'b.ts': list('y'), 'c.ts': list('x') };
    expect(await groupsOf(files, '--mode', 'semantic')).toEqual(['a.ts:1-12 c.ts:1-12']);
  });

  test('--cross-language matches TypeScript with JavaScript', async () => {
    const files = {
      'a.js': MERGE,
      'b.ts': MERGE.replace('merged =', 'merged: Span[] =').replace('1];', '1] as Span;'),
    };
    expect(await groupsOf(files)).toEqual([]);
    expect(await groupsOf(files, '--cross-language')).toEqual(['a.js:1-10 b.ts:1-10']);
  });

  test('--near finds an edited function, with its similarity', async () => {
    const files = { 'a.js': MERGE, 'b.js': EDITED, 'c.js': MEDIAN };
    expect(await groupsOf(files)).toEqual([]);
    expect((await reportOf(files, '--near')).findings).toMatchObject([{ metrics: { instances: 2, similarity: 0.96 } }]);
  });

  test('--near finds edited statements outside any function', async () => {
    const bodyOf = (text: string) => text.split('\n').slice(1, -3).join('\n');
    const files = { 'a.js': `a();\n${bodyOf(MERGE)}`, 'b.js': MEDIAN + bodyOf(EDITED) };
    expect(await groupsOf(files, '--near')).toEqual(['a.js:2-8 b.js:8-15']);
  });
});

describe('what is left out', () => {
  const files = { 'src/a.js': MERGE, 'src/b.js': MERGE, 'src/a.test.js': MEDIAN, 'test/b.js': MEDIAN };

  test('tests, unless asked for', async () => {
    expect(await groupsOf(files)).toEqual(['src/a.js:1-10 src/b.js:1-10']);
    expect(await groupsOf(files, '--include-tests', '--skip-local')).toEqual(['src/a.test.js:1-7 test/b.js:1-7']);
  });

  test.each(['--min-tokens 200', '--min-lines 11', '--min-occurrences 3', '--ignore **/b.js'])(
    'by %s',
    async (flags) => {
      expect(await groupsOf(files, ...flags.split(' '))).toEqual([]);
    },
  );

  test('a copy after a next-line comment, and the ignored part of a longer copy', async () => {
    const ignored = {
      'a.js': `// coppice-ignore-next-line code-duplication\n${MEDIAN}`,
      'b.js': `// jscpd:ignore-start\n${MERGE}// jscpd:ignore-end\n${MEDIAN}`,
      'c.js': MERGE + MEDIAN,
    };
    expect(await groupsOf(ignored)).toEqual(['b.js:13-19 c.js:11-17']);
  });
});

describe('the report', () => {
  const files = { 'a.js': `${MERGE}a();\n${MEDIAN}`, 'b.js': `${MERGE}b();\n${MEDIAN}`, 'c.js': 'c();\n\n\nd();' };

  test('has the percentage and the families, whatever --top cuts', async () => {
    const { code, summary, cloneFamilies, findings } = await reportOf(files, '--top', '1');
    expect(summary).toMatchObject({
      cloneGroups: 2,
      duplicatedLines: 34,
      analyzedLines: 40,
      duplicationPercentage: 85,
    });
    expect(cloneFamilies).toEqual([{ files: ['a.js', 'b.js'], groups: 2, duplicatedLines: 34, linesSaved: 17 }]);
    expect(findings).toMatchObject([{ line: 1, severity: 'warn' }]);
    expect(code).toBe(0);
  });

  test('speaks of the selected files', async () => {
    const { summary, cloneFamilies } = await reportOf(files, '--file', 'c.js');
    expect([summary.analyzedLines, summary.duplicationPercentage, cloneFamilies]).toEqual([4, 0, []]);
  });

  test('does not lose a group to a file where the rule is off', async () => {
    const config = JSON.stringify({ overrides: [{ files: ['a.js'], rules: { 'code-duplication': 'off' } }] });
    expect(await groupsOf({ '.coppicerc.json': config, 'a.js': MERGE, 'b.js': MERGE })).toEqual([
      'b.js:1-10 a.js:1-10',
    ]);
  });

  test('calls an ignore comment stale only where there is no copy', async () => {
    const ignored = (code: string) => `// coppice-ignore-file code-duplication\n${code}`;
    const index = `import './a.js';\nimport './b.js';\n${MERGE}`;
    const root = writeProject({
      'package.json': '{}',
      'index.js': index,
      'a.js': ignored(MERGE),
      'b.js': ignored(MEDIAN),
    });
    const stale = (await findingsOf(root, [])).filter(({ rule }) => rule === 'stale-suppression');
    expect(stale.map(({ path }) => path)).toEqual(['b.js']);
  });

  test('fails above the threshold only', async () => {
    expect((await reportOf(files, '--threshold', '85')).code).toBe(0);
    expect((await reportOf(files, '--threshold', '84.9')).code).toBe(1);
  });

  test('scores no empty project', async () => {
    expect((await reportOf({ 'a.txt': '' }, '--threshold', '1')).summary.duplicationPercentage).toBeNull();
  });

  test('--trace shows how the copies differ', async () => {
    const root = writeProject({ 'a.js': MERGE, 'b.js': EDITED, 'c.js': MEDIAN, 'd.js': MEDIAN });
    const { stdout } = await runCli(root, ['dupes', '--no-cache', '--near', '--trace', 'a.js:3']);
    expect(stdout).toContain('Copy b.js:1-11\n  +     5  if (to < from) continue;\n\n');
    expect(stdout).not.toContain('c.js');
  });

  test.each([
    ['a.js', 'takes a file and a line'],
    ['z.js:1', 'no such file'],
    ['a.js:99', 'ends at line 10'],
    ['a.test.js:1', '--include-tests'],
  ])('--trace %s is refused', async (target, cause) => {
    const root = writeProject({ 'a.js': MERGE, 'a.test.js': MERGE });
    const { code, stderr } = await runCli(root, ['dupes', '--no-cache', '--trace', target]);
    expect([code, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });
});
