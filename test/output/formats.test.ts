import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import type { Rule } from '../../src/analysis/rule.ts';
import type { Finding } from '../../src/findings/finding.ts';
import { FORMAT_NAMES, render, type FormatName } from '../../src/output/format-list.ts';
import type { Presentation, Report } from '../../src/output/report.ts';

const RULE = {
  id: 'unused-export',
  analysis: 'dead-code',
  title: 'Unused exports',
  severity: 'error',
  summary: 'Nothing imports it.',
  why: 'It is read but never run.',
  remedy: 'Remove it.',
} as Rule;

function finding(fields: Partial<Finding> = {}): Finding {
  const place = { path: 'src/a.ts', line: 2, column: 9, endLine: 2, endColumn: 12 };
  const verdict = { rule: 'unused-export', severity: 'error', confidence: 'safe' } as const;
  const words = { name: 'elm', message: 'Export elm is never imported.', evidence: [], fingerprint: 'f1' };
  return { ...verdict, ...place, ...words, related: [], actions: [], ...fields };
}

function print(format: FormatName, fields: Partial<Report>, presentation: Partial<Presentation> = {}): Promise<string> {
  const report: Report = {
    command: 'dead-code',
    findings: [],
    diagnostics: [],
    rules: [RULE],
    summary: { files: 3 },
    sections: {},
    failedGates: [],
    failed: true,
    repositoryPrefix: '',
    readText: () => '// one\n/* é */ elm = 1;\n',
    ...fields,
  };
  return render(format, report, { color: false, summaryOnly: false, showAll: false, ...presentation });
}

const many = (count: number, fields: Partial<Finding> = {}) =>
  Array.from({ length: count }, (_, index) =>
    finding({ line: index + 1, endLine: index + 1, fingerprint: `f${index}`, ...fields }),
  );

const HOSTILE = 'a\n::error::x\u001B[31m\u009B\u202E<img src=x>|`[l](1){0}%0A,@team #1.ts';
const hostile = finding({ path: HOSTILE, name: HOSTILE, message: `Export ${HOSTILE} is unused.`, evidence: [HOSTILE] });
const hostileReport = {
  findings: [{ ...hostile, confidence: 'likely' as const, related: [hostile] }],
  failedGates: [HOSTILE],
};

test.each(FORMAT_NAMES)('%s lets no name start a line or drive a terminal', async (format) => {
  const text = await print(format, hostileReport);
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202E]/u);
  expect(text).not.toMatch(/^::error::x/m);
});

describe('human', () => {
  test('groups, cuts, gives reasons and names the next command', async () => {
    const doubted = finding({ confidence: 'likely', evidence: ['src/b.ts could not be parsed.'] });
    expect(await print('human', { findings: [finding(), doubted] })).toMatchInlineSnapshot(`
      "✖ Unused exports (2)  unused-export
        src/a.ts:2:9  Export elm is never imported.
        src/a.ts:2:9  Export elm is never imported.
          likely: src/b.ts could not be parsed.
        → Remove it.

      ✖ 2 errors in 1 file. 3 files analyzed.
        Next: coppice explain unused-export says why it matters and what to do.
      "
    `);
    expect(await print('human', { findings: many(40) })).toContain('… and 25 more');
    expect(await print('human', { findings: many(40) }, { showAll: true })).toContain('src/a.ts:40:9');
  });
});

describe('sarif', () => {
  const load = createRequire(import.meta.url);
  const schemaPath = load.resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');

  test('is valid against the SARIF 2.1.0 schema', async () => {
    // The package's own version of ajv reads the schema's draft.
    const fromPackage = createRequire(schemaPath);
    const ajv = new (fromPackage('ajv'))({ schemaId: 'auto' });
    ajv.addMetaSchema(fromPackage('ajv/lib/refs/json-schema-draft-04.json'));
    const diagnostics = [{ code: 'syntax-error', level: 'warning', message: 'Bad.', path: 'b.ts' }] as const;
    const log = JSON.parse(await print('sarif', { ...hostileReport, diagnostics, verdict: 'fail' }));
    ajv.validate(JSON.parse(readFileSync(schemaPath, 'utf8')), log);
    expect(ajv.errors).toBeNull();
    expect(log.runs[0].results[0].message.text).toContain('\\[l\\](1){{0}}');
  });

  test('encodes paths from the top of the repository', async () => {
    const log = JSON.parse(
      await print('sarif', { findings: [finding({ path: 'a b#%.ts' })], repositoryPrefix: 'web/' }),
    );
    expect(log.runs[0].results[0].locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: 'web/a%20b%23%25.ts' },
      region: { startLine: 2, startColumn: 9, endLine: 2, endColumn: 12 },
    });
  });

  test('keeps the worst findings when it cuts', async () => {
    const { runs } = JSON.parse(await print('sarif', { findings: [...many(25_000, { severity: 'warn' }), finding()] }));
    expect(runs[0].results).toHaveLength(25_000);
    expect(runs[0].results.at(-1).level).toBe('error');
    expect(runs[0].invocations[0].toolExecutionNotifications[0].message.text).toContain('25000 of 25001');
  });
});

test('annotations put the worst first, escape properties and give columns only within a line', async () => {
  const findings = [finding({ severity: 'warn', endLine: 3 }), finding({ path: 'a,b:c%.ts', message: '100%' })];
  expect((await print('github-annotations', { findings })).split('\n')).toEqual([
    '::error file=a%2Cb%3Ac%25.ts,line=2,endLine=2,col=9,endColumn=12,title=coppice unused-export::100%25',
    '::warning file=src/a.ts,line=2,endLine=3,title=coppice unused-export::Export elm is never imported.',
    '',
  ]);
});

test('markdown keeps markup and mentions as text, and fits in a comment', async () => {
  const text = await print('markdown', { findings: [finding({ message: '<b>x</b> a|b @team [l](u) `<i>`.' })] });
  expect(text).toContain('| \\<b\\>x\\</b\\> a\\|b `@team` \\[l\\](u) `<i>`. |');
  const long = await print('markdown', { findings: many(2000, { message: 'word '.repeat(90) }) });
  expect(long.length).toBeLessThan(65_536);
  expect(long).toMatch(/and [\d,]+ more findings/);
});

test('llm stays within its budget and ends with the next step', async () => {
  const text = await print('llm', { findings: many(2000) });
  expect(text.length).toBeLessThan(6000);
  expect(text).toMatch(/^status: fail[^]*\nomitted: \d+.*\nnext: .*\n$/);
});

test('line formats print one finding a line', async () => {
  expect(await print('compact', { findings: [finding()] })).toBe(
    'src/a.ts:2:9: error unused-export: Export elm is never imported.\n',
  );
  const lines = (await print('ndjson', { findings: many(2) })).trimEnd().split('\n');
  expect(lines.map((line) => JSON.parse(line).line)).toEqual([1, 2]);
});

test('codeclimate has what GitLab requires', async () => {
  expect(JSON.parse(await print('codeclimate', { findings: [finding()], repositoryPrefix: 'web/' }))).toMatchObject([
    { check_name: 'unused-export', severity: 'major', location: { path: 'web/src/a.ts', lines: { begin: 2 } } },
  ]);
});

test('the badge counts findings, or shows the grade', async () => {
  expect(await print('badge', { findings: many(2) })).toContain('>2 findings<');
  expect(await print('badge', { summary: { healthScore: 88.4, healthGrade: 'A' } })).toContain('>A (88)<');
});

test("the rivals' formats use their own units", async () => {
  const findings = [finding()];
  expect(JSON.parse(await print('knip-json', { findings })).issues).toMatchObject([
    { file: 'src/a.ts', exports: [{ name: 'elm', line: 2, col: 9, pos: 15 }], files: [] },
  ]);
  expect(JSON.parse(await print('fallow-json', { findings }))).toMatchObject({
    total_issues: 1,
    unused_exports: [{ path: 'src/a.ts', export_name: 'elm', line: 2, col: 9 }],
  });
  const group = finding({ rule: 'code-duplication', related: [finding({ path: 'b.ts' }), finding({ path: 'c.ts' })] });
  expect(JSON.parse(await print('jscpd-json', { findings: [group] })).duplicates).toMatchObject([
    { format: 'typescript', fragment: 'elm', secondFile: { name: 'b.ts' } },
    { secondFile: { name: 'c.ts' } },
  ]);
});

test.each(['compact', 'markdown', 'fallow-json', 'github-annotations', 'codeclimate'] as const)(
  '%s does not call a finding to review an error',
  async (format) => {
    const text = await print(format, {
      command: 'audit',
      failed: false,
      findings: [finding({ confidence: 'review' })],
    });
    expect(text).not.toMatch(/\berror\b|major|has_errors": true/);
  },
);
