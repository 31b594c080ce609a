import { local } from '../detector.ts';
import { typedSmell } from '../smell.ts';

export const needlessGuard = typedSmell({
  id: 'needless-guard',
  title: 'Needless guards',
  summary: 'Code tests for the existence of a value that is always there.',
  why: 'One of the branches never runs.',
  remedy: 'Remove the test, or correct the type.',
  blindSpots: [
    'A type may be wrong about data from outside. Casts, unchecked indexes and `let` variables are not trusted.',
  ],
  example: `function count(rows: Row[]) {
  if (!rows) return 0;
  return rows.length;
}`,
  loadDetector: async () => local((await import('../typed/null-checks.ts')).findNeedlessGuards),
});
