import { local } from '../detector.ts';
import { typedSmell } from '../smell.ts';

export const needlessOptionalChain = typedSmell({
  id: 'needless-optional-chain',
  title: 'Needless optional chains',
  summary: '`?.` follows a value that cannot be null or undefined.',
  why: 'Readers take the value for optional, and guard it in turn.',
  remedy: 'Write a plain access.',
  blindSpots: [
    'A type may be wrong about data from outside. Casts, unchecked indexes and `let` variables are not trusted.',
  ],
  example: 'const greet = (user: { name: string }) => user?.name;',
  loadDetector: async () => local((await import('../typed/null-checks.ts')).findNeedlessChains),
});
