import fc from 'fast-check';
import picomatch from 'picomatch';
import { expect, test } from 'vitest';
import { parseCodeowners } from '../../src/project/codeowners.ts';
import { fuzzing } from '../support/fuzz.ts';

const joined = (names: string[]) =>
  fc.array(fc.constantFrom(...names), { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
const paths = fc.array(joined(['a', 'b', 'a.ts', '.c', 'é d']), { minLength: 8, maxLength: 8 });
const rule = fc.record({
  head: fc.constantFrom('', '/'),
  body: joined(['a', 'b', '*', '*.ts', '?', 'é d', '**/a']),
  tail: fc.constantFrom('', '', '/'),
  owners: fc.subarray(['@x', '@org/team', 'y@example.com']),
});
const layout = fc.record({
  gap: fc.constantFrom(' ', '\t', '   '),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r', ' \n\n', '\n  # * @nobody\n'),
});

const write = (rules, { gap, lineEnd }): string =>
  rules
    .map(({ head, body, tail, owners }) => [head + body.replaceAll(' ', '\\ ') + tail, ...owners].join(gap) + lineEnd)
    .join('');

/** The hosts' documented rules, over another matcher. */
function claims({ head, body, tail }, path: string, host: string): boolean {
  const isAnchored = head === '/' || (host === 'github' && body.includes('/'));
  const matches = picomatch(isAnchored ? body : `**/${body}`, { dot: true });
  const folders = [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  const takesFolders = tail === '/' || (host === 'github' && !(head + body).endsWith('/*'));
  return (tail === '' && matches(path)) || (takesFolders && folders.some((folder) => matches(folder)));
}

test.each(['github', 'gitlab'])('on %s the last rule that matches wins, however the file is laid out', (host) => {
  const property = fc.property(fc.array(rule, { maxLength: 5 }), layout, paths, (rules, style, files) => {
    const codeowners = parseCodeowners(write(rules, style), `.${host}/CODEOWNERS`);
    for (const path of files)
      expect(codeowners.ownersOf(path), path).toEqual(rules.findLast((each) => claims(each, path, host))?.owners ?? []);
  });
  fc.assert(property, fuzzing(1, 300));
});

test('any text gives only owners and sections that it names', () => {
  const piece = fc.constantFrom(...'[]^!#\\*?/ \n\tab', '**', ' @x', ' @@y', '[1]', '__proto__');
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), paths, (parts, files) => {
    const text = parts.join('');
    const codeowners = parseCodeowners(text, 'CODEOWNERS');
    for (const path of files) {
      expect(codeowners.ownersOf(path).filter((owner) => !owner.includes('@') || !text.includes(owner))).toEqual([]);
      expect(codeowners.sectionsOf(path).filter((name) => !text.includes(`[${name}]`))).toEqual([]);
    }
  });
  fc.assert(property, fuzzing(2, 1000));
});
