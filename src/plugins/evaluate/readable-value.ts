import type { ConfigCall, ConfigValue } from './config-value.ts';
import { settle } from './invoke.ts';
import { withKey } from './overrides.ts';
import {
  ABSENT,
  ArrayValue,
  isOpaque,
  MAX_ITEMS,
  ObjectValue,
  OutsideValue,
  PartialText,
  type Lazy,
  type Source,
  UNKNOWN_VALUE,
  type Value,
  type Values,
} from './values.ts';

const MAX_DATA_PARTS = 100_000;
const MAX_DATA_DEPTH = 32;

/** The `ConfigValue` that plugins see, over the evaluator's values. */
export class ReadableValue implements ConfigValue {
  /** The keys that led here, for messages. */
  readonly label: string;
  readonly #raw: Values | Lazy;
  #settled: Values | undefined;
  #flattened: Values | undefined;

  constructor(values: Values | Lazy, label = '') {
    this.#raw = values;
    this.label = label;
  }

  get #values(): Values {
    return (this.#settled ??= settle(typeof this.#raw === 'function' ? this.#raw() : this.#raw));
  }

  #with(values: Values, label = this.label): ReadableValue {
    return new ReadableValue(values.length > 0 ? values : ABSENT, label);
  }

  #leaves(): Values {
    const values = this.#values;
    return (this.#flattened ??= values.some((value) => value instanceof ArrayValue) ? flatten(values) : values);
  }

  exists(): boolean {
    return this.#values.some((value) => value !== undefined);
  }

  mayBeAbsent(): boolean {
    return this.#values.some((value) => value === undefined || isOpaque(value));
  }

  hasUnknown(): boolean {
    return this.#leaves().some(isOpaque);
  }

  is(primitive: string | number | boolean | null): boolean {
    return this.#values.includes(primitive);
  }

  get(...paths: string[]): ConfigValue {
    if (this.#values === ABSENT) return this;
    const present: ReadableValue[] = [];
    for (const path of paths) {
      const value = path.includes('.')
        ? path.split('.').reduce<ReadableValue>((outer, name) => outer.key(name), this)
        : this.key(path);
      if (value.exists()) present.push(value);
    }
    if (present.length <= 1) return present[0] ?? this.#with(ABSENT);
    return this.#with(
      present.flatMap((value) => value.#values),
      present.map((value) => value.label).join(', '),
    );
  }

  key(name: string): ReadableValue {
    const leaves = this.#leaves();
    if (leaves === ABSENT) return this;
    const values = leaves.length === 1 ? propertyOf(leaves[0], name) : leaves.flatMap((leaf) => propertyOf(leaf, name));
    return this.#with(values, this.label ? `${this.label}.${name}` : name);
  }

  or(defaults: string | readonly string[] | ConfigValue): ConfigValue {
    if (!this.mayBeAbsent()) return this;
    const extra =
      defaults instanceof ReadableValue ? defaults.#values : [defaults as string | readonly string[]].flat();
    return this.#with([...this.#values.filter((value) => value !== undefined), ...extra]);
  }

  with(path: string, data: unknown): ConfigValue {
    return this.#with(withKey(this.#values, path.split('.'), data));
  }

  items(): ConfigValue[] {
    return this.#items().map((item) => this.#with([item]));
  }

  #items(): Value[] {
    return this.#values
      .flatMap((value) => (value instanceof ArrayValue ? value.items.flat() : [value]))
      .filter((value) => value !== undefined && value !== null && value !== false);
  }

  at(index: number): ConfigValue {
    return this.#with(
      this.#values.flatMap((value) => {
        if (value instanceof ArrayValue) return value.items[index] ?? [];
        return index === 0 ? [value] : [];
      }),
    );
  }

  entries(): [key: string, value: ConfigValue][] {
    return this.keys().map((key) => [
      key,
      this.#with(this.#objects().flatMap((object) => object.properties.get(key)?.() ?? [])),
    ]);
  }

  keys(): string[] {
    return [...new Set(this.#objects().flatMap((object) => [...object.properties.keys()]))];
  }

  #objects(): ObjectValue[] {
    return this.#leaves().filter((value) => value instanceof ObjectValue);
  }

  values(): ConfigValue {
    return this.#with(
      this.#leaves().flatMap((value) => {
        if (!(value instanceof ObjectValue)) return [value];
        const known = [...value.properties.values()].flatMap((property) => property());
        return value.hasUnknownKeys || isOpaque(value) ? [...known, UNKNOWN_VALUE] : known;
      }),
    );
  }

  names(...keys: string[]): ConfigValue {
    const heads = this.#items().flatMap((item) => (item instanceof ArrayValue ? (item.items[0] ?? []) : [item]));
    return this.#with(
      heads
        .flatMap((head) => {
          if (head instanceof ObjectValue && !isOpaque(head))
            return keys.flatMap((key) => head.properties.get(key)?.() ?? []);
          return [head];
        })
        .filter((name) => typeof name === 'string' || name === UNKNOWN_VALUE || name instanceof PartialText),
    );
  }

  strings(): string[] {
    if (this.#values === ABSENT) return [];
    return [...new Set(this.#leaves().filter((value) => typeof value === 'string'))];
  }

  /** The strings that are known only in part. */
  partialTexts(): string[] {
    return this.#leaves().flatMap((value) => (value instanceof PartialText ? [value.text] : []));
  }

  string(): string | undefined {
    return this.strings()[0];
  }

  regexes(): RegExp[] {
    return this.#leaves().filter((value) => value instanceof RegExp);
  }

  calls(): ConfigCall[] {
    return this.#leaves().flatMap((value) =>
      value instanceof OutsideValue && value.source?.args ? [toCall(value.source)] : [],
    );
  }

  toData(): unknown {
    return toData(this.#values, { remaining: MAX_DATA_PARTS }, 0);
  }
}

function propertyOf(value: Value, name: string): Values {
  if (value instanceof ObjectValue) return value.get(name);
  return value === UNKNOWN_VALUE ? [value] : ABSENT;
}

export function toCall({ specifier, name, args }: Source): ConfigCall {
  return { specifier, name, argument: (index) => new ReadableValue(args?.[index] ?? ABSENT) };
}

/** An array may hold itself, and functions may return arrays of functions without end. */
function flatten(values: Values): Value[] {
  const leaves: Value[] = [];
  const seen = new Set<ArrayValue>();
  const pending = values.toReversed();
  while (pending.length > 0) {
    const value = pending.pop();
    if (!(value instanceof ArrayValue)) leaves.push(value);
    else if (seen.size > MAX_ITEMS) return [...leaves, UNKNOWN_VALUE];
    else if (!seen.has(value)) {
      seen.add(value);
      for (const item of value.items.toReversed()) pending.push(...settle(item).toReversed());
    }
  }
  return leaves;
}

function toData(values: Values, budget: { remaining: number }, depth: number): unknown {
  if (depth > MAX_DATA_DEPTH || budget.remaining-- <= 0) return undefined;
  const value = settle(values).find((alternative) => alternative !== undefined && !isOpaque(alternative));
  const convert = (part: Values): unknown => toData(part, budget, depth + 1);
  if (value instanceof ArrayValue) return value.items.map(convert).filter((item) => item !== undefined);
  if (!(value instanceof ObjectValue)) return value;
  return Object.fromEntries(
    [...value.properties].map(([key, part]) => [key, convert(part())]).filter(([, part]) => part !== undefined),
  );
}
