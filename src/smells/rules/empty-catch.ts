import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const emptyCatch = smell({
  id: 'empty-catch',
  title: 'Empty catches',
  summary: 'A `catch` clause or `.catch` callback does nothing.',
  why: 'Failures, bugs among them, leave no trace.',
  remedy: 'Handle the error, or say in a comment why it does not matter.',
  blindSpots: ['A handler with a comment is not reported.'],
  example: `try {
  save();
} catch {}`,
  loadDetector: async () => local((await import('../local/catches.ts')).findEmptyCatches),
});
