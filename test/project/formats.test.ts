import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { checkedRef } from '../../src/project/git.ts';
import { parseJsonc } from '../../src/project/jsonc.ts';
import { isBuiltin, packageNameOf, subjectOfTypesPackage, typesPackageOf } from '../../src/project/packages.ts';
import { parsePlainYaml } from '../../src/project/plain-yaml.ts';
import { decodeText, encodeText } from '../../src/project/text-encoding.ts';
import { parseYaml } from '../../src/project/yaml.ts';
import { fuzzing } from '../support/fuzz.ts';

const TEXT = "const price = 'é €';\r\n";

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\uFEFF${TEXT}`)],
  ['utf-16le', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['utf-16le', Buffer.from(TEXT, 'utf16le')],
  ['utf-16be', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['windows-1252', Buffer.from(TEXT.replace('€', '\x80'), 'latin1')],
])('decodes %s', (encoding, bytes) => {
  expect(decodeText(bytes)).toMatchObject({ text: TEXT, encoding });
});

test('encoding gives back any bytes', () => {
  const mark = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff], [65, 0, 66, 0]);
  const property = fc.property(mark, fc.uint8Array(), (head, body) => {
    const bytes = Buffer.from([...head, ...body]);
    expect(encodeText(decodeText(bytes))).toEqual(bytes);
  });
  fc.assert(property, fuzzing(1, 500));
});

test('JSON may have comments, and its errors have a place', () => {
  expect(parseJsonc('{ // note\n "a": [1,], }')).toEqual({ a: [1] });
  expect(() => parseJsonc('{\n "a": 1\n "b": 2 }')).toThrow(
    expect.objectContaining({ message: 'comma expected', line: 3, column: 2 }),
  );
  expect(() => parseJsonc('{\n<<<<<<< HEAD\n}')).toThrow('merge conflict');
  expect(() => parseJsonc('['.repeat(200_000))).toThrow('nested too deeply');
});

test('a usual workflow takes the fast path', () => {
  const workflow = `# CI
on:
  push:
    branches: [main, 'v*']
jobs:
  test:
    if: \${{ github.ref == 'x' }} # why
    steps:
    - uses: actions/checkout@v4
      with:
        depth: 0
    - run: |
        npm ci

        # kept
          npm test
`;
  expect(parsePlainYaml(workflow)).toEqual(parse(workflow));
});

test('the fast path agrees with the library, or gives up', () => {
  const value = fc.constantFrom(
    '',
    'a',
    'a b',
    "'it''s'",
    '"q" # c',
    '1.50',
    '0x1',
    '~',
    'True',
    '|',
    '|-',
    '>',
    '[a, "b"]',
    "['a,b']",
    '[a,]',
    '{}',
    '&x a',
    '*x',
    'a: b',
    'a:',
    'a #b',
    'a#b',
    '# c',
    '-',
    '- a',
    '@a',
    '1_0',
  );
  const head = fc.constantFrom(
    '',
    '- ',
    '- ',
    'k: ',
    'l: ',
    'm n: ',
    '- k: ',
    '-   l: ',
    '"q": ',
    'null: ',
    '__proto__: ',
  );
  const lines = fc.array(fc.tuple(fc.constantFrom('', '', ' ', '  ', '  ', '    '), head, value), {
    minLength: 1,
    maxLength: 5,
  });
  let accepted = 0;
  const property = fc.property(lines, fc.constantFrom('', '\n'), (parts, end) => {
    const text = parts.map((line) => line.join('')).join('\n') + end;
    const fast = parsePlainYaml(text);
    if (fast === undefined) return;
    accepted++;
    expect(fast).toEqual(parse(text));
  });
  fc.assert(property, fuzzing(5, 8000));
  expect(accepted).toBeGreaterThan(200);
});

test('YAML anchors are applied, and errors have a place', () => {
  expect(parseYaml('a: &x { k: 1 }\nb:\n  <<: *x')).toEqual({ a: { k: 1 }, b: { k: 1 } });
  expect(() => parseYaml('a: 1\nb: c: d')).toThrow(expect.objectContaining({ line: 2 }));
});

test('package names', () => {
  expect(['@a/b/c', 'a.js/b', '@/a', '~/a', '#a', './a', '$lib', 'node:fs'].map(packageNameOf).filter(Boolean)).toEqual(
    ['@a/b', 'a.js'],
  );
  expect(['fs/promises', 'node:sqlite', 'bun:test', 'sqlite', 'test', 'punycode/'].filter(isBuiltin)).toHaveLength(3);
  expect([typesPackageOf('@a/b'), subjectOfTypesPackage('@types/a__b')]).toEqual(['@types/a__b', '@a/b']);
});

test('a git ref cannot pass for an option', () => {
  expect(() => checkedRef('--output=x')).toThrow('is not a git ref');
  expect(checkedRef('origin/main')).toBe('origin/main');
});
