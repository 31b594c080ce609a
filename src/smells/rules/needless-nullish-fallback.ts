import { local } from '../detector.ts';
import { typedSmell } from '../smell.ts';

export const needlessNullishFallback = typedSmell({
  id: 'needless-nullish-fallback',
  title: 'Needless nullish fallbacks',
  summary: '`??` follows a value that cannot be null or undefined.',
  why: 'The fallback is dead code that looks like a default.',
  remedy: 'Remove the fallback.',
  blindSpots: [
    'A type may be wrong about data from outside. Casts, unchecked indexes and `let` variables are not trusted.',
  ],
  example: "const label = (name: string) => name ?? 'Anonymous';",
  loadDetector: async () => local((await import('../typed/null-checks.ts')).findNeedlessFallbacks),
});
