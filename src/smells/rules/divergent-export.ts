import { smell } from '../smell.ts';

export const divergentExport = smell({
  id: 'divergent-export',
  title: 'Exports with one name and different bodies',
  summary: 'Functions with one name and different bodies are exported from several files.',
  why: 'An automatic import picks either, and they behave differently.',
  remedy: 'Merge them, or name each for what sets it apart.',
  blindSpots: [
    'Files are compared within one package.',
    'Public names, variants of one file and names that more than three files export count as conventions.',
  ],
  example: `// cart.ts
export const formatPrice = (n) => n.toFixed(2);
// invoice.ts
export const formatPrice = (n) => n + ' EUR';`,
  async loadDetector() {
    const { findDivergentExports, noteExportedFunctions } = await import('../cross-file/repeats.ts');
    return { note: noteExportedFunctions, conclude: findDivergentExports };
  },
});
