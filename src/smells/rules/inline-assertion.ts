import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const inlineAssertion = smell({
  id: 'inline-assertion',
  title: 'Inline assertions',
  summary: 'A value is asserted to have an object type that is written on the spot.',
  why: 'The shape is a guess that nothing ties to the real one.',
  remedy: 'Validate the value, or type it where it comes from.',
  blindSpots: ['Tests, generated code and the markup of components are not read.'],
  example: 'const { id } = body as { id: string };',
  loadDetector: async () => local((await import('../local/assertions.ts')).findInlineAssertions),
});
