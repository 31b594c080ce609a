import fc from 'fast-check';
import { SuffixArray } from 'mnemonist';
import { expect, test } from 'vitest';
import { findMaximalRepeats } from '../../src/dupes/repeats/maximal-repeats.ts';
import { buildCommonPrefixes, buildSuffixArray } from '../../src/dupes/repeats/suffix-array.ts';
import { flagRepeatedWindows, mayRepeat } from '../../src/dupes/repeats/window-filter.ts';
import { fuzzing } from '../support/fuzz.ts';

const seeded = fuzzing(20, 400);
const texts = fc
  .integer({ min: 0, max: 4 })
  .chain((max) => fc.array(fc.integer({ min: 0, max }), { maxLength: 120, size: 'max' }));
const spell = (symbols: number[]) => symbols.map((symbol) => 'abcde'[symbol]).join('');

function occurrences(text: string, part: string): number[] {
  return [...text].flatMap((_, at) => (text.startsWith(part, at) ? [at] : []));
}

test('the suffix array equals that of mnemonist', () => {
  const property = fc.property(texts, (symbols) => {
    // mnemonist sorts `abcabba` before `abba`. An end marker that sorts first keeps it right.
    const marked = `${spell(symbols)}$$$`;
    const expected = new SuffixArray(marked).array.filter((at) => at < symbols.length);
    expect([...buildSuffixArray(Int32Array.from(symbols), 5)]).toEqual(expected);
  });
  fc.assert(property, seeded);
});

test('suffixes are sorted and their common prefixes are exact', () => {
  const property = fc.property(texts, (symbols) => {
    const text = Int32Array.from(symbols);
    const order = buildSuffixArray(text, 5);
    const suffixes = [...order].map((at) => spell(symbols.slice(at)));
    expect(suffixes).toEqual(symbols.map((_, at) => spell(symbols.slice(at))).sort());
    const shared = suffixes.map((suffix, rank) => [...suffix].findIndex((c, at) => c !== suffixes[rank - 1]?.[at]));
    expect([...buildCommonPrefixes(text, order)]).toEqual(shared);
  });
  fc.assert(property, seeded);
});

test('the window filter flags every repeat, and exactly the short ones', () => {
  const property = fc.property(texts, fc.integer({ min: 1, max: 20 }), (half, width) => {
    const symbols = [...half, ...half.slice(7, 30)];
    const text = spell(symbols);
    const expected = symbols.map(() => 0);
    for (let at = 0; at + width <= text.length; at++) {
      if (occurrences(text, text.slice(at, at + width)).length > 1) expected.fill(1, at, at + width);
    }
    const flags = [...flagRepeatedWindows(Int32Array.from(symbols), width)];
    expect(width <= 6 ? flags : flags.map((flag, at) => flag & expected[at])).toEqual(expected);
  });
  fc.assert(property, seeded);
});

test('every maximal repeat that does not overlap itself is found', () => {
  const property = fc.property(texts, (symbols) => {
    const text = spell(symbols.slice(0, 50));
    const expected = new Set<string>();
    for (let at = 0; at < text.length; at++) {
      for (let length = 4; at + length <= text.length; length++) {
        const starts = occurrences(text, text.slice(at, at + length));
        const varies = (offset: number) => new Set(starts.map((start) => text[start + offset])).size > 1;
        const isApart = starts.every((start, index) => index === 0 || start - starts[index - 1] >= length);
        if (varies(-1) && varies(length) && isApart) expected.add(`${length}@${starts.join()}`);
      }
    }
    const array = Int32Array.from(symbols.slice(0, 50));
    const found = findMaximalRepeats(array, flagRepeatedWindows(array, 4), 4)
      .filter(({ period, length }) => period >= length)
      .map(({ starts, length }) => `${length}@${starts.join()}`);
    expect(found.sort()).toEqual([...expected].sort());
  });
  fc.assert(property, seeded);
});

test('the window filter finds a copy that straddles two of its blocks', () => {
  const text = Int32Array.from({ length: 30_000 }, (_, at) => at);
  text.copyWithin(16_360, 8170, 8220);
  const flags = flagRepeatedWindows(text, 50);
  expect([...flags.subarray(8170, 8220), ...flags.subarray(16_360, 16_410)]).toEqual(Array(100).fill(1));
  expect(flags.reduce((sum, flag) => sum + flag)).toBeLessThan(150);
});

test('a text is left out exactly when it shares no long stretch', () => {
  const fresh = (from: number, length: number) => Array.from({ length }, (_, at) => from + at);
  const property = fc.property(fc.nat(40), fc.nat(40), fc.integer({ min: 50, max: 90 }), (before, after, length) => {
    const copy = fresh(5000, length);
    const files = [
      [...fresh(0, before), ...copy],
      fresh(1000, 200),
      [],
      [...copy, ...fresh(2000, after)],
      copy.slice(0, 30),
    ];
    expect(
      mayRepeat(
        files.map((file) => Int32Array.from(file)),
        50,
      ),
    ).toEqual([true, false, false, true, false]);
  });
  fc.assert(property, seeded);
});
