import { callAll } from './invoke.ts';
import type { Runtime } from './scope.ts';
import { boundedText } from './string-methods.ts';
import {
  ABSENT,
  arrayOf,
  ArrayValue,
  combineStrings,
  each,
  FunctionValue,
  GAP,
  isOpaque,
  itemsOf,
  MAX_ITEMS,
  truthOf,
  union,
  UNKNOWN,
  type Values,
} from './values.ts';

type Method = (array: ArrayValue, args: readonly Values[], runtime: Runtime) => Values;

const append: Method = (array, args, runtime) => {
  if (array.items.length <= MAX_ITEMS) array.items.push(...args);
  if (!runtime.isCertain) array.loosen();
  return UNKNOWN;
};

/** Methods that reorder or remove in place keep every item, and give up the order. */
function loosening(method: Method): Method {
  return (array, args, runtime) => {
    const result = method(array, args, runtime);
    array.loosen();
    return result;
  };
}

const METHODS = new Map<string, Method>(
  Object.entries<Method>({
    push: append,
    unshift: loosening(append),
    add: loosening((array, args, runtime) => (append(array, args, runtime), [array])),
    splice: loosening((array, args, runtime) => append(array, args.slice(2), runtime)),
    sort: loosening((array) => [array]),
    reverse: loosening((array) => [array]),
    pop: loosening((array) => array.at(-1)),
    shift: loosening((array) => array.at(0)),
    toSorted: (array) => arrayOf([...array.items, GAP]),
    values: (array) => [array],
    slice: (array, args) => sliceOf(array, args.map(numberIn)),
    at: (array, [index = ABSENT]) => each(index, (at) => (typeof at === 'number' ? array.at(at) : UNKNOWN)),
    concat: (array, args) => arrayOf([...array.items, ...flatten(args)]),
    flat: (array) => arrayOf(flatten(array.items)),
    map: (array, [callback], runtime) => arrayOf(mapItems(array, callback, runtime)),
    flatMap: (array, [callback], runtime) => arrayOf(flatten(mapItems(array, callback, runtime))),
    forEach: (array, [callback], runtime) => (mapItems(array, callback, runtime), ABSENT),
    filter: (array, [callback]) => arrayOf(filterItems(array, callback)),
    find: (array, [callback]) => union([...filterItems(array, callback), ABSENT]),
    reduce: (array, [callback = UNKNOWN, initial = UNKNOWN]) =>
      withoutGaps(array).reduce((sum, item, index) => callAll(callback, [sum, item, [index]]), initial),
    join,
    includes: contains,
    has: contains,
  }),
);

export function arrayMethod(array: ArrayValue, name: string, runtime: Runtime): Values {
  const method = METHODS.get(name);
  return method ? [new FunctionValue((args) => (runtime.step() ? method(array, args, runtime) : UNKNOWN))] : UNKNOWN;
}

/** A copy of the part between the bounds, or of all that may be in it. */
export function sliceOf(array: ArrayValue, bounds: readonly (number | undefined)[]): Values {
  if (array.isExact && !bounds.includes(undefined)) return arrayOf(array.items.slice(bounds[0], bounds[1]));
  return arrayOf([...array.items, GAP]);
}

function numberIn(values: Values): number | undefined {
  return values.length === 1 && typeof values[0] === 'number' ? values[0] : undefined;
}

function withoutGaps(array: ArrayValue): Values[] {
  return array.items.filter((item) => item !== GAP);
}

function join(array: ArrayValue, [separator = [',']]: readonly Values[]): Values {
  const texts = combineStrings([separator, ...withoutGaps(array)], ([glue, ...parts]) => boundedText(parts.join(glue)));
  return array.isExact ? texts : union([texts, UNKNOWN]);
}

function flatten(items: readonly Values[]): Values[] {
  const flat: Values[] = [];
  for (const item of items) {
    if (flat.length > MAX_ITEMS) break;
    const arrays = item.filter((value) => value instanceof ArrayValue);
    const others = arrays.length === 0 ? item : item.filter((value) => !(value instanceof ArrayValue));
    if (others === GAP || others.length > 0) flat.push(others);
    if (arrays.length > 0) flat.push(...itemsOf(arrays), ...(others.length > 0 ? [GAP] : []));
  }
  return flat;
}

function mapItems(array: ArrayValue, callback: Values | undefined, runtime: Runtime): Values[] {
  const callWith = (item: Values, index: Values): Values => callAll(callback ?? UNKNOWN, [item, index, [array]]);
  if (array.isExact) return array.items.map((item, index) => callWith(item, [index]));
  return runtime.uncertainly(() => [...withoutGaps(array).map((item) => callWith(item, UNKNOWN)), GAP]);
}

function filterItems(array: ArrayValue, callback: Values = UNKNOWN): Values[] {
  const { isExact } = array;
  let isDecided = isExact;
  const kept = withoutGaps(array).flatMap((item, index) => {
    const truths = item.map((value) => truthOf(callAll(callback, [[value], isExact ? [index] : UNKNOWN])));
    const passing = item.filter((_, at) => truths[at] !== false);
    isDecided &&= passing.length === 0 || truths.every(Boolean);
    return passing.length > 0 ? [passing] : [];
  });
  return isDecided ? kept : [...kept, GAP];
}

function contains(array: ArrayValue, [wanted = ABSENT]: readonly Values[]): Values {
  const all = array.items.flat();
  if (wanted.length > 1 || [...all, ...wanted].some(isOpaque)) return UNKNOWN;
  if (!all.includes(wanted[0])) return [false];
  return array.items.every((item) => item.length === 1) ? [true] : UNKNOWN;
}
