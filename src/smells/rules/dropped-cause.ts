import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const droppedCause = smell({
  id: 'dropped-cause',
  title: 'Dropped causes',
  summary: 'A `catch` throws a new error that does not carry the caught one.',
  why: 'The stack of the real failure is lost.',
  remedy: 'Pass `{ cause: error }`.',
  blindSpots: ['Only classes whose name ends in Error or Exception are recognized.'],
  example: `try {
  save();
} catch (error) {
  throw new Error('Could not save');
}`,
  loadDetector: async () => local((await import('../local/catches.ts')).findDroppedCauses),
});
