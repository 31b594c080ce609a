import { limitOn } from '../../../launch/limits.ts';

const USUAL_STACK = 8 * 2 ** 20;

/** The share of the usual 8 MB that the main thread has. Each limit on nesting shrinks with it, on every thread alike. */
export function stackShare(): number {
  return Math.min(1, limitOn('stack size') / USUAL_STACK);
}
