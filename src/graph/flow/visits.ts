// The ways in which one step hands a value to the next.
import type { Binding } from '../../extract/module/bindings.ts';
import { ANY_KEY } from './class-syntax.ts';
import { placeOf, type Visit } from './trace.ts';

/** The expression `visit.node` may have the value. */
export function flow(visit: Visit): void {
  const { trace, value, file, node } = visit;
  if (trace.reaches(value, file, node)) trace.later(() => trace.steps.atExpression(visit));
}

/** The value is given to the name or pattern `visit.node`. */
export function fillPattern(visit: Visit): void {
  const { trace, value, file, node } = visit;
  if (trace.reaches(value, file, node)) trace.later(() => trace.steps.atPattern(visit));
}

/** The variable may have the value wherever it is named. */
export function fillVariable(visit: Visit, binding: Binding): void {
  const { trace, value, file } = visit;
  if (trace.reaches(value, file, ~binding.node)) trace.later(() => trace.steps.atVariable(visit, binding));
}

/** The value is an element of the collection that `node` makes. */
export function putInList({ trace, value, file }: Visit, node: number, kind: 'list' | 'map' = 'list'): void {
  trace.hold(trace.carrierOf({ kind, file, node }), ANY_KEY, value);
}

export function lose({ trace, value, file, node }: Visit): void {
  trace.escape(value, 'lost', placeOf(file, node));
}
