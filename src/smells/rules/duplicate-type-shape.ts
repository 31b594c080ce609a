import { smell } from '../smell.ts';

export const duplicateTypeShape = smell({
  id: 'duplicate-type-shape',
  title: 'Duplicate type shapes',
  summary: 'Types in several files have the same three or more members.',
  why: 'A change reaches one copy and misses the others.',
  remedy: 'Keep one type and import it.',
  blindSpots: [
    'Files are compared within one package.',
    'Types that extend another, or name a type of their own file, are not compared.',
  ],
  example: `// user.ts
interface User { id: string; name: string; email: string }
// account.ts
interface Account { id: string; name: string; email: string }`,
  async loadDetector() {
    const { noteTypeShapes, reportRepeats } = await import('../cross-file/repeats.ts');
    return { note: noteTypeShapes, conclude: reportRepeats('has the same members as') };
  },
});
