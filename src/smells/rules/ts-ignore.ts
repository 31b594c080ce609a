import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const tsIgnore = smell({
  id: 'ts-ignore',
  title: 'Silenced type errors',
  summary: 'A `@ts-ignore` or `@ts-nocheck` comment hides type errors.',
  why: 'It also hides the next error, and stays when the first is gone.',
  remedy: 'Mend the error, or use `@ts-expect-error` with a reason.',
  blindSpots: ['Tests, generated code and the markup of components are not read.'],
  example: `// @ts-ignore
connect(port);`,
  loadDetector: async () => local((await import('../local/assertions.ts')).findTsIgnores),
});
