import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Extractor } from '../../src/extract/extract-file.ts';
import { fuzzing } from '../support/fuzz.ts';

const extractor = new Extractor();
const suppressionsIn = (text: string) => extractor.extract('a.ts', text, {}).suppressions;

const directive = fc.record({
  dialect: fc.constantFrom('coppice', 'fallow'),
  verb: fc.constantFrom('next-line', 'file', 'start', 'end'),
  rules: fc.subarray(['unused-export', 'complexity', 'code-duplication']),
  separator: fc.constantFrom(' ', ', ', ','),
  divider: fc.constantFrom(' -- ', ': ', ' — ', ' --- '),
  reason: fc.constantFrom('', 'kept', 'see a: b -- c', 'é 🌳', 'as jscpd:ignore-start did'),
  wrap: fc.constantFrom('// @', '//@', '/// @', '/* @ */', '/*@*/', '/** @ */', '/** @ **/'),
  isQuoted: fc.boolean(),
});

function lineOf({ dialect, verb, rules, separator, divider, reason, wrap, isQuoted }): string {
  const comment = wrap.replace('@', `${dialect}-ignore-${verb} ${rules.join(separator)}${reason && divider + reason}`);
  return isQuoted ? `f('${comment}');` : `f(); ${comment}`;
}

/** One directive to a line. An end closes the latest open range that has all its rules, or else the latest. */
function model(directives) {
  const made = [];
  const ended = new Set();
  directives.forEach(({ dialect, verb, rules, reason, isQuoted }, index) => {
    const line = index + 1;
    if (isQuoted) return;
    const common = { dialect, rules, reason, lastLine: directives.length };
    if (verb === 'file') made.push({ ...common, scope: verb, firstLine: 1 });
    else if (verb === 'next-line') made.push({ ...common, scope: verb, firstLine: line + 1, lastLine: line + 1 });
    else if (verb === 'start') made.push({ ...common, scope: 'range', firstLine: line });
    else {
      const open = made.filter((each) => each.scope === 'range' && !ended.has(each));
      const closed = open.findLast((range) => rules.every((rule) => range.rules.includes(rule))) ?? open.at(-1);
      if (closed) ended.add(Object.assign(closed, { lastLine: line }));
    }
  });
  return made;
}

test('directives are read back as they were written, and never from a string', () => {
  const property = fc.property(fc.array(directive), fc.constantFrom('\n', '\r\n', '\r'), (directives, lineEnd) => {
    expect(suppressionsIn(directives.map(lineOf).join(lineEnd))).toMatchObject(model(directives));
  });
  fc.assert(property, fuzzing(1, 500));
});

test('each suppression in any text spans a comment that holds a directive', () => {
  const piece = fc.constantFrom(
    ...'// /* */ * -- : , a é coppice-ignore- fallow-ignore- jscpd:ignore- next-line file start end'.split(' '),
    ...' \n\r',
  );
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (parts) => {
    const text = `/* coppice-ignore-start */ //${parts.join('')}`;
    for (const { start, end, rules, firstLine, lastLine } of suppressionsIn(text)) {
      expect(text.slice(start, end)).toMatch(/^\/[/*][^]*ignore-(?:next-line|file|start)/);
      expect(rules.filter((rule) => !/^[^\s,]+$/.test(rule))).toEqual([]);
      expect(firstLine).toBeLessThanOrEqual(lastLine);
    }
  });
  fc.assert(property, fuzzing(2, 2000));
});

test('long comments and many ranges take linear time', () => {
  const ranges = '// coppice-ignore-start a\n'.repeat(20_000) + '// coppice-ignore-end b\n'.repeat(20_000);
  expect(suppressionsIn(`${'/'.repeat(500_000)}\n/${'*'.repeat(500_000)}/\n${ranges}`)).toHaveLength(20_000);
});
