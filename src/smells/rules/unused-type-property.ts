import { typedSmell } from '../smell.ts';

export const unusedTypeProperty = typedSmell({
  id: 'unused-type-property',
  title: 'Unused type properties',
  summary: 'Nothing reads this property of a type or interface.',
  why: 'It is filled in and kept up to date for nobody.',
  remedy: 'Remove it, with the code that sets it.',
  blindSpots: [
    'Public types are not judged, nor those whose values are spread, serialized or handed to a package.',
    'A string, or a word in an untyped file, keeps every property of that name.',
  ],
  example: `interface Job { id: string; priority: number }
const run = (job: Job) => start(job.id);`,
  async loadDetector() {
    const { findUnusedProperties, noteMembers } = await import('../typed/unused-members.ts');
    return { note: noteMembers, readsAll: true, conclude: findUnusedProperties };
  },
});
