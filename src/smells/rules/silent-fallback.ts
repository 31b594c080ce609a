import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const silentFallback = smell({
  id: 'silent-fallback',
  title: 'Silent fallbacks',
  summary: 'A `catch` returns a fallback and does nothing with the error.',
  why: 'Callers cannot tell a failure from an empty result.',
  remedy: 'Catch only the expected error, report it, or let it pass.',
  blindSpots: ['A handler with a comment, or one that returns a boolean, is not reported.'],
  example: `function orders() {
  try {
    return load();
  } catch {
    return [];
  }
}`,
  loadDetector: async () => local((await import('../local/catches.ts')).findSilentFallbacks),
});
