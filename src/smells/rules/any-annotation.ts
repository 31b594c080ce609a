import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const anyAnnotation = smell({
  id: 'any-annotation',
  title: 'Annotations with any',
  summary: 'A variable, parameter, property or result is annotated with `any`.',
  why: 'It switches off checking wherever the value goes.',
  remedy: 'Write the real type, or `unknown`.',
  blindSpots: ['`any` in a constraint or a conditional type is not reported.'],
  example: 'function save(user: any) {}',
  loadDetector: async () => local((await import('../local/assertions.ts')).findAnyAnnotations),
});
