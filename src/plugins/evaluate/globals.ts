// The globals that configs use, as pure functions over values.
import { posix } from 'node:path';
import { absolutePath, fromFileUrl, toFileUrl } from './absolute-paths.ts';
import { callAll, TYPING_HELPER } from './invoke.ts';
import { processObject, stringFunction, urlConstructor } from './node-modules.ts';
import { safeRegex } from './regexes.ts';
import type { Scope } from './scope.ts';
import {
  ABSENT,
  arrayOf,
  ArrayValue,
  combineStrings,
  each,
  fromData,
  FunctionValue,
  GAP,
  isOpaque,
  itemsOf,
  objectOf,
  ObjectValue,
  spreadInto,
  truthOf,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Value,
  type Values,
} from './values.ts';

const identity = (): FunctionValue => new FunctionValue(([value = ABSENT]) => value);

const GLOBALS = new Map<string, (scope: Scope) => Value>(
  Object.entries<(scope: Scope) => Value>({
    undefined: () => undefined,
    __filename: (scope) => absolutePath(scope.path),
    __dirname: (scope) => posix.dirname(absolutePath(scope.path)),
    'import.meta': importMeta,
    require: requireFunction,
    process: (scope) => processObject(scope.runtime),
    URL: urlConstructor,
    Object: objectFunctions,
    Array: arrayFunctions,
    Set: () => new FunctionValue(([items = ABSENT]) => setOf(itemsOf(items))),
    Promise: () => objectOf({ resolve: identity(), all: identity() }),
    JSON: () => objectOf({ parse: new FunctionValue(([text = ABSENT]) => combineStrings([text], parseJson)) }),
    Boolean: () => new FunctionValue(([value = ABSENT]) => [truthOf(value) ?? UNKNOWN_VALUE]),
    String: identity,
    structuredClone: identity,
    RegExp: () => stringFunction(([source, flags]) => safeRegex(source, flags) ?? UNKNOWN_VALUE),
  }),
);

export function globalValue(name: string, scope: Scope): Values {
  const create = GLOBALS.get(name);
  if (create) return [create(scope)];
  // Nuxt and Nitro provide `defineNuxtConfig` and its kin without an import.
  return TYPING_HELPER.test(name) ? [identity()] : UNKNOWN;
}

/** A set is held as an array, which is exact only when no two items can be equal. */
function setOf(items: Values[]): Values {
  const all = items.flat();
  return arrayOf(new Set(all).size === all.length ? items : [...items, GAP]);
}

/** `Object.keys`. */
export function keyList(objects: Values): Values {
  return listProperties(objects, (key) => [key]);
}

function listProperties(objects: Values, toItem: (key: string, object: ObjectValue) => Values): Values {
  return each(objects, (object) => {
    if (object === undefined) return arrayOf([]);
    if (!(object instanceof ObjectValue)) return UNKNOWN;
    const items = [...object.properties.keys()].map((key) => toItem(key, object));
    if (object.hasUnknownKeys || isOpaque(object)) return arrayOf([...items, UNKNOWN, GAP]);
    return arrayOf(object.hasOptionalKeys ? [...items, GAP] : items);
  });
}

/** A package's file is held as its specifier, so `dirname(require.resolve('x/package.json'))` is `x`. */
function resolveFunction(scope: Scope): FunctionValue {
  const resolve = ([specifier]: string[]): Values => [
    specifier.startsWith('.') ? posix.join(absolutePath(scope.path), '..', specifier) : fromFileUrl(specifier),
  ];
  return new FunctionValue(([specifier = ABSENT]) => combineStrings([specifier], resolve));
}

export function requireFunction(scope: Scope): FunctionValue {
  return new FunctionValue(
    ([specifier = ABSENT]) => combineStrings([specifier], ([text]) => scope.runtime.load(text, scope.path, 'require')),
    objectOf({ resolve: resolveFunction(scope) }),
  );
}

function importMeta(scope: Scope): Value {
  const filename = absolutePath(scope.path);
  const dirname = posix.dirname(filename);
  return objectOf({
    url: toFileUrl(filename),
    filename,
    dirname,
    dir: dirname,
    resolve: resolveFunction(scope),
    env: UNKNOWN_VALUE,
  });
}

function objectFunctions(scope: Scope): Value {
  const lister = (toItem: (key: string, object: ObjectValue) => Values): Value =>
    new FunctionValue(([objects = ABSENT]) => listProperties(objects, toItem));
  return objectOf({
    freeze: identity(),
    create: new FunctionValue(() => [new ObjectValue()]),
    keys: lister((key) => [key]),
    values: lister((key, object) => object.get(key)),
    entries: lister((key, object) => arrayOf([[key], object.get(key)])),
    fromEntries: new FunctionValue(([pairs = ABSENT]) => [fromEntries(pairs)]),
    assign: new FunctionValue(([targets = ABSENT, ...sources]) => {
      const isCertain = scope.runtime.isCertain && targets.length === 1 && !sources.includes(GAP);
      for (const target of targets.filter((value) => value instanceof ObjectValue)) {
        for (const source of sources) spreadInto(target, source, isCertain);
      }
      return targets;
    }),
  });
}

function fromEntries(pairs: Values): ObjectValue {
  const object = new ObjectValue();
  const items = itemsOf(pairs);
  const isExact = items.every((item) => item.length === 1);
  for (const pair of items.flat()) {
    const [keys = UNKNOWN, value = UNKNOWN] = pair instanceof ArrayValue ? pair.items : [];
    for (const key of keys) {
      // The values of an entry map still matter when their names are unknown.
      if (typeof key === 'string') object.set(key, () => value, isExact && keys.length === 1);
      else if (value.some(isOpaque)) object.hasUnknownKeys = true;
      else object.set(`\0${object.properties.size}`, () => value);
    }
  }
  return object;
}

function arrayFunctions(): Value {
  return objectOf({
    from: new FunctionValue(([items = ABSENT, map]) =>
      arrayOf(itemsOf(items).map((item) => (map && item !== GAP ? callAll(map, [item]) : item))),
    ),
    isArray: new FunctionValue(([values = ABSENT]) =>
      each(values, (value) => (isOpaque(value) ? UNKNOWN : [value instanceof ArrayValue])),
    ),
  });
}

function parseJson([text]: string[]): Values {
  try {
    return [fromData(JSON.parse(text))];
  } catch {
    return UNKNOWN;
  }
}
