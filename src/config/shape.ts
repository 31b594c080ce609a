// A shape is one definition of a value that yields its type, its default, its validation and its JSON Schema.
import { isJsonObject, type JsonObject } from '../project/jsonc.ts';
import { suggestion } from './nearest-name.ts';

export type KeyPath = readonly (string | number)[];

export interface Problem {
  readonly kind: 'unknown-key' | 'invalid';
  readonly at: KeyPath;
  readonly message: string;
}

export interface Shape<Value> {
  /** Completes "must be …". */
  readonly expected: string;
  readonly schema: JsonObject;
  /** What a missing or invalid value becomes. */
  readonly fallback: Value;
  readonly isRequired?: boolean;
  /** Whether the value is of this shape's JSON type, which is how `either` chooses. */
  fits(json: unknown): boolean;
  /** Only called with a value that fits. */
  convert(json: unknown, at: KeyPath, problems: Problem[]): Value;
}

export type ValueOf<Of> = Of extends Shape<infer Value> ? Value : never;
type Fields = Readonly<Record<string, Shape<unknown>>>;
type ValuesOf<Of extends Fields> = { readonly [Key in keyof Of]: ValueOf<Of[Key]> };

export function read<Value>(shape: Shape<Value>, json: unknown, at: KeyPath, problems: Problem[]): Value {
  if (json === undefined || json === null) {
    if (shape.isRequired) problems.push({ kind: 'invalid', at, message: `is missing. It must be ${shape.expected}.` });
    return shape.fallback;
  }
  if (shape.fits(json)) return shape.convert(json, at, problems);
  problems.push({ kind: 'invalid', at, message: `must be ${shape.expected}, not ${quote(json)}.` });
  return shape.fallback;
}

function quote(json: unknown): string {
  if (Array.isArray(json)) return 'a list';
  return typeof json === 'object' ? 'an object' : String(JSON.stringify(json)).slice(0, 80);
}

function scalar<Value>(
  expected: string,
  schema: JsonObject,
  fallback: Value,
  fits: Shape<Value>['fits'],
): Shape<Value> {
  return { expected, schema, fallback, fits, convert: (json) => json as Value };
}

export function flag(fallback = false): Shape<boolean> {
  return scalar('true or false', { type: 'boolean', default: fallback }, fallback, (json) => typeof json === 'boolean');
}

export function text(fallback = ''): Shape<string> {
  return scalar('a string', { type: 'string' }, fallback, (json) => typeof json === 'string');
}

export function count(fallback: number, minimum = 0): Shape<number> {
  const fits = (json: unknown): boolean => Number.isSafeInteger(json) && (json as number) >= minimum;
  return scalar(
    `a whole number of at least ${minimum}`,
    { type: 'integer', minimum, default: fallback },
    fallback,
    fits,
  );
}

export function amount(fallback: number, maximum?: number): Shape<number> {
  const expected = maximum === undefined ? 'a number of at least 0' : `a number from 0 to ${maximum}`;
  const fits = (json: unknown): boolean =>
    typeof json === 'number' && json >= 0 && json <= (maximum ?? Number.MAX_VALUE);
  return scalar(expected, { type: 'number', minimum: 0, maximum, default: fallback }, fallback, fits);
}

/** The first name is the default. */
export function oneOf<const Name extends string>(...names: readonly Name[]): Shape<Name> {
  const expected = `one of ${names.join(', ')}`;
  const shape = checked(text(names[0]), (name) =>
    names.includes(name as Name) ? undefined : `cannot be ${quote(name)}.${suggestion(name, names)}`,
  );
  return { ...(shape as Shape<Name>), expected, schema: { enum: names } };
}

export function list<Item>(item: Shape<Item>, fallback: readonly Item[] = []): Shape<readonly Item[]> {
  return {
    expected: 'a list',
    schema: { type: 'array', items: item.schema },
    fallback,
    fits: Array.isArray,
    convert: (json, at, problems) =>
      (json as unknown[]).map((element, index) => read(required(item), element, [...at, index], problems)),
  };
}

/** The user chooses the keys, so the value is a `Map`. */
export function dictionary<Item>(item: Shape<Item>): Shape<ReadonlyMap<string, Item>> {
  return {
    expected: 'an object',
    schema: { type: 'object', additionalProperties: item.schema },
    fallback: new Map(),
    fits: isJsonObject,
    convert: (json, at, problems) =>
      new Map(
        Object.entries(json as JsonObject).map(([key, value]) => [key, read(item, value, [...at, key], problems)]),
      ),
  };
}

export function object<Of extends Fields>(fields: Of): Shape<ValuesOf<Of>> {
  const names = Object.keys(fields);
  const each = <Result>(make: (name: string) => Result): Record<string, Result> =>
    Object.fromEntries(names.map((name) => [name, make(name)]));
  const requiredNames = names.filter((name) => fields[name].isRequired);
  return {
    expected: 'an object',
    schema: {
      type: 'object',
      properties: each((name) => fields[name].schema),
      required: requiredNames.length > 0 ? requiredNames : undefined,
      additionalProperties: false,
    },
    fallback: each((name) => fields[name].fallback) as ValuesOf<Of>,
    fits: isJsonObject,
    convert(json, at, problems) {
      for (const key of Object.keys(json as JsonObject)) {
        if (Object.hasOwn(fields, key)) continue;
        problems.push({
          kind: 'unknown-key',
          at: [...at, key],
          message: `is not a known key.${suggestion(key, names)}`,
        });
      }
      return each((name) => read(fields[name], (json as JsonObject)[name], [...at, name], problems)) as ValuesOf<Of>;
    },
  };
}

export function either<First, Second>(first: Shape<First>, second: Shape<Second>): Shape<First | Second> {
  return {
    expected: `${first.expected}, or ${second.expected}`,
    schema: { anyOf: [first.schema, second.schema] },
    fallback: first.fallback,
    fits: (json) => first.fits(json) || second.fits(json),
    convert: (json, at, problems) => (first.fits(json) ? first : second).convert(json, at, problems),
  };
}

export function optional<Value>(shape: Shape<Value>): Shape<Value | undefined> {
  return { ...shape, schema: { ...shape.schema, default: undefined }, fallback: undefined };
}

export function required<Value>(shape: Shape<Value>): Shape<Value> {
  return { ...shape, isRequired: true };
}

export function about<Value>(description: string, shape: Shape<Value>): Shape<Value> {
  return { ...shape, schema: { description, ...shape.schema } };
}

/** Lets the user write a value in several ways while readers see one. */
export function normalized<Written, Value>(
  shape: Shape<Written>,
  normalize: (written: Written) => Value,
): Shape<Value> {
  return {
    ...shape,
    fallback: normalize(shape.fallback),
    convert: (json, at, problems) => normalize(shape.convert(json, at, problems)),
  };
}

/** `faultOf` returns the rest of a sentence that begins with the key. */
export function checked<Value>(shape: Shape<Value>, faultOf: (value: Value) => string | undefined): Shape<Value> {
  return {
    ...shape,
    convert(json, at, problems) {
      const value = shape.convert(json, at, problems);
      const message = faultOf(value);
      if (message === undefined) return value;
      problems.push({ kind: 'invalid', at, message });
      return shape.fallback;
    },
  };
}
