// Calls of values, and what is assumed of functions that come from packages.
import {
  ABSENT,
  arrayOf,
  ArrayValue,
  each,
  FunctionValue,
  lazy,
  ObjectValue,
  OutsideValue,
  type Source,
  union,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Value,
  type Values,
} from './values.ts';

export const TYPING_HELPER = /^define\w*(?:Config|Workspace|Project)$/;
const MAX_FUNCTION_NESTING = 4;

export function callAll(callees: Values, args: readonly Values[]): Values {
  return each(callees, (callee) => {
    if (callee instanceof FunctionValue) return callee.call(args);
    if (callee instanceof OutsideValue && callee.source) return callOutside(callee.source, args);
    return callee === undefined ? ABSENT : UNKNOWN;
  });
}

/** Calls config functions as their tool would, with arguments that are out of sight. */
export function settle(values: Values, depth = 0): Values {
  if (!values.some((value) => value instanceof FunctionValue)) return values;
  return each(values, (value) => {
    if (!(value instanceof FunctionValue)) return [value];
    if (depth > MAX_FUNCTION_NESTING) return UNKNOWN;
    const first = new OutsideValue();
    const results = settle(value.call([[first], [new OutsideValue()]]), depth + 1);
    // `(config) => { config.entry = 'x'; }` returns nothing, and means its argument.
    return results.map((result) => (result === undefined && first.properties.size > 0 ? first : result));
  });
}

/**
 * `withX(config)`, `mdx()(config)` and `mergeConfig(a, b)` are all taken to hold what their arguments hold. A function
 * of a workspace also holds what it returns.
 */
function callOutside(source: Source, args: readonly Values[]): Values {
  if (args.length === 1 && TYPING_HELPER.test(source.name)) return args[0];
  const { specifier, name, implementation } = source;
  const fill = (result: ObjectValue): void => {
    const returned = implementation ? callAll(implementation(), args).filter((value) => value !== UNKNOWN_VALUE) : [];
    mergeInto(result, settle([...args.flat(), ...returned]));
  };
  return [new OutsideValue({ specifier, name, args }, fill)];
}

function mergeInto(result: ObjectValue, parts: Values): void {
  const objects = parts
    .flatMap((part) => (part instanceof ArrayValue ? part.items.flat() : [part]))
    .filter((part) => part instanceof ObjectValue);
  result.hasUnknownKeys = objects.some((object) => object.hasUnknownKeys) || parts[0] === UNKNOWN_VALUE;
  for (const key of new Set(objects.flatMap((object) => [...object.properties.keys()]))) {
    const holders = objects.filter((object) => object.properties.has(key));
    result.set(
      key,
      lazy(() => mergeValues(holders.map((holder) => holder.get(key)))),
    );
  }
}

function mergeValues(sets: readonly Values[]): Values {
  const all = union(sets);
  if (sets.length === 1) return all;
  if (all.every((value) => value instanceof ArrayValue)) return arrayOf(all.flatMap((array) => array.items));
  return all.every(isPlainObject) ? [new ObjectValue((result) => mergeInto(result, all))] : all;
}

function isPlainObject(value: Value): boolean {
  return value instanceof ObjectValue && !(value instanceof OutsideValue);
}
