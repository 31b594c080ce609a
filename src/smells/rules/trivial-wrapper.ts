import { smell } from '../smell.ts';

export const trivialWrapper = smell({
  id: 'trivial-wrapper',
  title: 'Trivial wrappers',
  summary: 'A function only hands its arguments to another.',
  why: 'Readers follow one more step and learn nothing.',
  remedy: 'Call the other function directly.',
  blindSpots: [
    'Only top-level functions are judged, and none that is public or passed around as a value.',
    'A wrapper around a method is not reported.',
  ],
  example: `function getUser(id) {
  return loadUser(id);
}`,
  async loadDetector() {
    const { findTrivialWrappers, noteFunctions } = await import('../cross-file/signatures.ts');
    return { note: noteFunctions, readsAll: true, conclude: findTrivialWrappers };
  },
});
