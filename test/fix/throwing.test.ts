import { expect, test } from 'vitest';
import { fixed } from './support.ts';

const functionWith = (values: string[]) =>
  `export function check(start) {\n${values.map((value, at) => `  const spare${at} = ${value};\n`).join('')}}\n`;

test('an unread value that throws stays in a function, whose caller may count on that', async () => {
  const throwing = [
    "new RegExp('(')",
    'new Array(-1)',
    'new WeakSet([1])',
    '1n / 0n',
    '`${Symbol()}`',
    'class extends 1 {}',
  ];
  const harmless = ['new Map()', 'start === 1', 'class extends Error {}', '[1n]'];
  const files = await fixed({ 'src/index.ts': functionWith([...throwing, ...harmless]) });
  expect(files['src/index.ts']).toBe(functionWith(throwing));
});
