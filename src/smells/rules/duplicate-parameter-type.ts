import { smell } from '../smell.ts';

export const duplicateParameterType = smell({
  id: 'duplicate-parameter-type',
  title: 'Duplicate parameter types',
  summary: 'Functions in several files spell out the same object type for a parameter.',
  why: 'It is one concept without a name, and each change has to find every copy.',
  remedy: 'Name the type and import it.',
  blindSpots: ['Files are compared within one package.', 'A type with two members has to occur three times.'],
  example: `// draw.ts
function draw(at: { x: number; y: number; z: number }) {}
// move.ts
function move(to: { x: number; y: number; z: number }) {}`,
  async loadDetector() {
    const { noteParameterTypes, reportRepeats } = await import('../cross-file/repeats.ts');
    return { note: noteParameterTypes, conclude: reportRepeats('spells out the same parameter type as') };
  },
});
