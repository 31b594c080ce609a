import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { parseAllDocuments, stringify } from 'yaml';
import { DataSyntaxError } from '../../src/project/data-syntax-error.ts';
import { parseJsonc } from '../../src/project/jsonc.ts';
import { parsePlainYaml } from '../../src/project/plain-yaml.ts';
import { fuzzing } from '../support/fuzz.ts';

const word = fc.oneof(
  fc.constantFrom('a', 'b', 'c/*', 'd e', 'f\ng\n', '// h', '/* i */', ',]', '"', '\\', '<<', 'constructor', '1e3'),
  fc.string({ maxLength: 4 }),
);
const { data } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.oneof(word, word, fc.integer(), fc.boolean(), fc.constant(null)), tie('data')),
  data: fc.oneof(
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.oneof(fc.constantFrom(...'klmno'), fc.constantFrom(...'pqrst'), word), tie('value'), {
      maxKeys: 3,
      noNullPrototype: true,
    }),
  ),
}));

/** Puts a few pieces in place of up to two characters each. */
function damaged(texts: fc.Arbitrary<string>, pieces: string[]): fc.Arbitrary<string> {
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...pieces));
  return fc.tuple(texts, fc.array(edit, { maxLength: 2 })).map(([whole, edits]) =>
    edits.reduce((text, [place, length, piece]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + piece + text.slice(at + length);
    }, whole),
  );
}

test('the YAML fast path reads a damaged document as the library does, or gives up', () => {
  const style = fc.record({
    indent: fc.constantFrom(2, 4),
    indentSeq: fc.boolean(),
    blockQuote: fc.constantFrom('literal', 'folded'),
    defaultStringType: fc.constantFrom('PLAIN', 'PLAIN', 'QUOTE_SINGLE', 'BLOCK_FOLDED'),
    defaultKeyType: fc.constantFrom('PLAIN', 'PLAIN', 'QUOTE_DOUBLE'),
  });
  const documents = fc.tuple(data, style).map(([value, options]) => stringify({ root: value }, options));
  const pieces = [...' \n#:-\'"[],|>?\t\u00a0\u3000', ' #', ': ', '- ', '\n  ', '\n---\n', '\n...\n', '\r\n', '[a, b]'];
  let accepted = 0;
  const property = fc.property(damaged(documents, pieces), (text) => {
    const fast = parsePlainYaml(text);
    if (fast === undefined) return;
    accepted++;
    const [document] = parseAllDocuments(text, { merge: true, uniqueKeys: false });
    expect([fast, []]).toEqual([document.toJS(), document.errors]);
  });
  fc.assert(property, fuzzing(1, 3000));
  expect(accepted).toBeGreaterThan(500);
});

test('comments and trailing commas never change what JSON says', () => {
  const filler = fc.constantFrom('\n', '\r\n', ' // "a", ]\n', '/* } */', '/**/', '//\r');
  const property = fc.property(data, fc.infiniteStream(filler), (value, fillers) => {
    const lines = JSON.stringify(value, null, 1).replace(/\n *[\]}]/g, ',$&');
    expect(parseJsonc(lines.replaceAll('\n', () => fillers.next().value))).toEqual(value);
  });
  fc.assert(property, fuzzing(2, 500));
});

test('damaged JSON is read as TypeScript reads a tsconfig, or rejected with a place', () => {
  const documents = data.map((value) => JSON.stringify({ root: value }, null, 1));
  const property = fc.property(damaged(documents, [...'{}[],:"\\\n0', '//', '/*', '*/', '/**/']), (text) => {
    let value: unknown;
    try {
      value = parseJsonc(text);
    } catch (error) {
      expect(error).toBeInstanceOf(DataSyntaxError);
      expect(error.line).toBeLessThanOrEqual(text.split('\n').length);
      return;
    }
    // TypeScript assigns this key, and so loses it.
    if (!text.includes('__proto__')) expect(value ?? {}).toEqual(ts.parseConfigFileTextToJson('a.json', text).config);
  });
  fc.assert(property, fuzzing(3, 1500));
});
