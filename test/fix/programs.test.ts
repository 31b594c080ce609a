// Generated programs print the same before and after a fix.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolveConfig } from '../../src/config/config.ts';
import { fix } from '../../src/fix/fix.ts';
import { fuzzing } from '../support/fuzz.ts';
import { memorySource } from '../support/memory-source.ts';
import { writeProject } from '../support/temp-project.ts';
import { observe } from './programs/observe.ts';
import { programs, write } from './programs/write.ts';
import type { Files } from './support.ts';

async function fixInMemory(root: string, files: Files, allowRemoveFiles: boolean) {
  const source = memorySource(files);
  const result = await fix({ root, source, config: resolveConfig({}), cache: false, threads: 1, allowRemoveFiles });
  const edited = { ...files };
  for (const { path, after } of result.changes) {
    if (after) edited[path] = String(after);
    else delete edited[path];
  }
  return { ...result, edited };
}

function listing(files: Files): string {
  return Object.entries(files).reduce((text, [path, content]) => `${text}-- ${path} --\n${content}\n`, '');
}

test('a fixed program prints the same, has no new compiler error, and needs no second fix', async () => {
  const root = writeProject({});
  const parameters = fuzzing(6, 30, 2000);
  const programsByRule: Record<string, number> = {};
  const property = fc.asyncProperty(programs, async (program) => {
    const files = write(program);
    const { edited, fixed, refusal } = await fixInMemory(root, files, program.removesFiles);
    const [before, after] = [files, edited].map((each) => observe(each, program.noUnusedLocals));
    const shown = `${listing(files)}\nAfter the fix:\n${listing(edited)}`;
    // A program that is broken from the start would prove nothing.
    const faults = before.errors.filter((error) => !error.startsWith('unused'));
    expect({ faults, last: before.printed.at(-1), refusal }, shown).toEqual({ faults: [], last: 'the end' });

    expect(after.printed, shown).toEqual(before.printed);
    expect(
      after.errors.filter((error) => !before.errors.includes(error)),
      shown,
    ).toEqual([]);
    expect((await fixInMemory(root, edited, program.removesFiles)).edited, shown).toEqual(edited);
    for (const rule of new Set(fixed.map((finding) => finding.rule)))
      programsByRule[rule] = (programsByRule[rule] ?? 0) + 1;
  });
  await fc.assert(property, { ...parameters, endOnFailure: true });

  // Doing nothing would pass too.
  const shareOf = (rule: string) => (programsByRule[rule] ?? 0) / parameters.numRuns;
  expect(shareOf('unused-export')).toBeGreaterThan(0.6);
  expect(shareOf('unused-local')).toBeGreaterThan(0.4);
  expect(shareOf('unused-class-member')).toBeGreaterThan(0.15);
});
