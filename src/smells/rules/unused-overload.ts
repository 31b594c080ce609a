import { typedSmell } from '../smell.ts';

export const unusedOverload = typedSmell({
  id: 'unused-overload',
  title: 'Unused overloads',
  summary: 'No call resolves to this overload.',
  why: 'The implementation supports a form that nobody uses.',
  remedy: 'Remove it, with its branch in the implementation.',
  blindSpots: ['A function that is public, passed as a value or called from an untyped file is not judged.'],
  example: `function parse(text: string): Doc;
function parse(bytes: Uint8Array): Doc;
function parse(input: string | Uint8Array) { return read(input); }
parse('a');`,
  async loadDetector() {
    const { findUnusedOverloads, noteMembers } = await import('../typed/unused-members.ts');
    return { note: noteMembers, readsAll: true, conclude: findUnusedOverloads };
  },
});
