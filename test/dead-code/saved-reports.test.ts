import { expect, test } from 'vitest';
import { findingsOf, runCli } from '../support/run-cli.ts';
import { writeProject } from '../support/temp-project.ts';

const copied = `export function total(items) {\n${'  if (items.length > 1) console.log(items.at(0), items.at(1));\n'.repeat(6)}}`;
const files = {
  'package.json': '{ "main": "src/index.ts", "dependencies": { "left-pad": "1" } }',
  'src/index.ts': copied,
  'src/old.ts': copied,
  'src/old.png': '',
};

const JSON_FORMATS = ['json', 'ndjson', 'sarif', 'codeclimate', 'knip-json', 'fallow-json', 'jscpd-json'];

test.each([
  ...JSON_FORMATS.map((format) => `--format ${format} -o out.json`),
  '--format markdown -o out.md',
  '--format html -o out.html',
  '--save-baseline out.json',
])('what %s saves in the project does not change the next run', async (flags) => {
  const root = writeProject(files);
  const before = await findingsOf(root, []);
  expect(before.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(['unused-file', 'unused-dependency', 'unused-asset', 'code-duplication']),
  );
  expect((await runCli(root, [...flags.split(' '), '--no-cache'])).code).toBe(1);
  expect(await findingsOf(root, [])).toEqual(before);
});

test('the settings of an unknown tool still cast doubt', async () => {
  const root = writeProject({ ...files, 'out.json': '{ "schemaVersion": 1, "run": "src/old.ts" }' });
  expect(await findingsOf(root, ['--only', 'unused-file'])).toMatchObject([{ confidence: 'review' }]);
});
