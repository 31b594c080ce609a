import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const defaultedOptionalParameter = smell({
  id: 'defaulted-optional-parameter',
  title: 'Optional parameters defaulted in the body',
  summary: 'The body gives an optional parameter its default.',
  why: 'The signature hides what leaving it out means.',
  remedy: 'Move the default into the signature.',
  blindSpots: ['Callbacks, overloaded functions and methods that may override are not judged.'],
  example: `function take(limit?: number) {
  return rows.slice(0, limit ?? 10);
}`,
  loadDetector: async () => local((await import('../local/optional-parameters.ts')).findDefaultedOptionals),
});
