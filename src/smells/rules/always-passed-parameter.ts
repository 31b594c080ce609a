import { smell } from '../smell.ts';

export const alwaysPassedParameter = smell({
  id: 'always-passed-parameter',
  title: 'Optional parameters that are always passed',
  summary: 'Every call, of two or more, passes this optional parameter.',
  why: 'The function handles an absence that never happens.',
  remedy: 'Make it required.',
  blindSpots: [
    'Only top-level functions are judged, and none that is public or passed around as a value.',
    'An argument that may be undefined itself, such as a property, does not count.',
  ],
  example: `function greet(name?: string) {}
greet('Ada');
greet('Alan');`,
  async loadDetector() {
    const { findAlwaysPassed, noteFunctions } = await import('../cross-file/signatures.ts');
    return { note: noteFunctions, readsAll: true, conclude: findAlwaysPassed };
  },
});
