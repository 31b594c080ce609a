import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const requiredOptionalParameter = smell({
  id: 'required-optional-parameter',
  title: 'Optional parameters required in the body',
  summary: 'The body throws or asserts when an optional parameter is missing.',
  why: 'A call that the compiler accepts fails at run time.',
  remedy: 'Make it required.',
  blindSpots: ['Callbacks, overloaded functions and methods that may override are not judged.'],
  example: `function open(path?: string) {
  if (!path) throw new Error('No path');
}`,
  loadDetector: async () => local((await import('../local/optional-parameters.ts')).findRequiredOptionals),
});
