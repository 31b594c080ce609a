import { local } from '../detector.ts';
import { smell } from '../smell.ts';

export const moduleStateWrite = smell({
  id: 'module-state-write',
  title: 'Writes to module state',
  summary: 'A function changes a variable or collection at the top of its module.',
  why: 'All callers, requests and tests share the value, so results depend on order.',
  remedy: 'Pass the state in, or keep it in an object that the caller owns.',
  blindSpots: ['Changes through another name, and in components, are not seen.'],
  example: `let count = 0;
function next() {
  return ++count;
}`,
  loadDetector: async () => local((await import('../local/module-state.ts')).findModuleStateWrites),
});
