import { local } from '../detector.ts';
import { typedSmell } from '../smell.ts';

export const unguardedNonNull = typedSmell({
  id: 'unguarded-non-null',
  title: 'Unguarded non-null assertions',
  summary: '`!` follows a value that may be missing, and its function has not checked it.',
  why: 'When the value is missing, the failure shows later and elsewhere.',
  remedy: 'Check the value, and fail with a message.',
  blindSpots: [
    'Any earlier test or assignment that mentions the value counts as a guard. A check in a caller does not.',
  ],
  example: 'const nameOf = (id: string) => users.get(id)!.name;',
  loadDetector: async () => local((await import('../typed/null-checks.ts')).findUnguardedNonNulls),
});
