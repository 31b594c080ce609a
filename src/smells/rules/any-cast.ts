import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const anyCast = smell({
  id: 'any-cast',
  title: 'Casts to any',
  summary: 'A value is asserted to be `any`, or a type made of it.',
  why: 'Nothing that is done with the value is checked.',
  remedy: 'Narrow the value, or correct the type that is in the way.',
  blindSpots: ['Tests, generated code and the markup of components are not read.'],
  example: 'const port = (config as any).port;',
  loadDetector: async () => local((await import('../local/assertions.ts')).findAnyCasts),
});
