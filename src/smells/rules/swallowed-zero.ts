import { local } from '../detector.ts';
import { typedSmell } from '../smell.ts';

export const swallowedZero = typedSmell({
  id: 'swallowed-zero',
  title: 'Swallowed zeros',
  summary: '`||` gives an optional number a default, and so replaces 0 too.',
  why: 'A caller who passes 0 gets the default.',
  remedy: 'Use `??`.',
  blindSpots: ['Where 0 is no valid value, `||` may be meant.'],
  example: 'const retriesOf = (retries?: number) => retries || 3;',
  loadDetector: async () => local((await import('../typed/null-checks.ts')).findSwallowedZeros),
});
