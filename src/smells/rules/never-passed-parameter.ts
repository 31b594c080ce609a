import { smell } from '../smell.ts';

export const neverPassedParameter = smell({
  id: 'never-passed-parameter',
  title: 'Optional parameters that are never passed',
  summary: 'No call passes this optional parameter.',
  why: 'The code for its other values never runs.',
  remedy: 'Remove it, and use its default in the body.',
  blindSpots: ['Only top-level functions are judged, and none that is public or passed around as a value.'],
  example: `function greet(name: string, loudly = false) {}
greet('Ada');`,
  async loadDetector() {
    const { findNeverPassed, noteFunctions } = await import('../cross-file/signatures.ts');
    return { note: noteFunctions, readsAll: true, conclude: findNeverPassed };
  },
});
