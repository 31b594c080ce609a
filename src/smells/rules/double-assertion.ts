import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const doubleAssertion = smell({
  id: 'double-assertion',
  title: 'Double assertions',
  summary: 'A value is asserted twice in a row.',
  why: 'The first assertion only silences the error that the types do not overlap.',
  remedy: 'Convert or validate the value.',
  blindSpots: ['Tests, generated code and the markup of components are not read.'],
  example: 'const user = row as unknown as User;',
  loadDetector: async () => local((await import('../local/assertions.ts')).findDoubleAssertions),
});
