import { smell } from '../smell.ts';

export const duplicateConstant = smell({
  id: 'duplicate-constant',
  title: 'Duplicate constants',
  summary: 'Several files declare a constant with the same name and value, or with the same long value.',
  why: 'The copies drift apart when one is changed.',
  remedy: 'Export it from one file.',
  blindSpots: ['Files are compared within one package.', 'Only values made of literals are compared.'],
  example: `// list.ts
const PAGE_SIZE = 50;
// search.ts
const PAGE_SIZE = 50;`,
  async loadDetector() {
    const { noteConstants, reportRepeats } = await import('../cross-file/repeats.ts');
    return { note: noteConstants, conclude: reportRepeats('has the same value as') };
  },
});
