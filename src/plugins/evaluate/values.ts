// What the evaluator computes with. An expression yields `Values`: each value that it may have.

export type Primitive = string | number | boolean | null | undefined;
export type Value = Primitive | RegExp | ArrayValue | ObjectValue | FunctionValue | typeof UNKNOWN_VALUE;
export type Values = readonly Value[];
export type Lazy = () => Values;

export const UNKNOWN_VALUE = { isUnknown: true } as const;
export const UNKNOWN: Values = [UNKNOWN_VALUE];
export const ABSENT: Values = [undefined];

/**
 * An item without a value, which says that the items around it may be absent or in another order. It is an item so that
 * it travels with them through spreads and arguments.
 */
export const GAP: Values = [];

const MAX_ALTERNATIVES = 64;
export const MAX_ITEMS = 5000;

export class ArrayValue {
  readonly items: Values[];

  constructor(items: Values[]) {
    this.items = items.length > MAX_ITEMS ? [...items.slice(0, MAX_ITEMS), UNKNOWN] : items;
  }

  /** Whether each item is certain to be there, at its index. */
  get isExact(): boolean {
    return !this.items.includes(GAP);
  }

  loosen(): void {
    if (this.isExact) this.items.push(GAP);
  }

  /** A negative index counts from the end. */
  at(index: number): Values {
    return this.isExact ? (this.items.at(index) ?? ABSENT) : union([...this.items, ABSENT]);
  }
}

export class FunctionValue {
  readonly call: (args: readonly Values[]) => Values;
  /** Such as `resolve` of `require`. */
  readonly members: ObjectValue;

  constructor(call: (args: readonly Values[]) => Values, members = new ObjectValue()) {
    this.call = call;
    this.members = members;
  }
}

/** An import from a package or, with `args`, the result of calling one. */
export interface Source {
  readonly specifier: string;
  readonly name: string;
  readonly args?: readonly Values[];
  /** What was imported, where the package is a workspace of the project. */
  readonly implementation?: Lazy;
}

function sourceOfMember({ specifier, implementation }: Source, name: string): Source {
  const read = (value: Value): Values => (value instanceof ObjectValue ? value.get(name) : UNKNOWN);
  return { specifier, name, implementation: implementation && lazy(() => each(implementation(), read)) };
}

export class ObjectValue {
  /** Something unknown was spread into it, or set under an unknown key. */
  hasUnknownKeys = false;
  /** One of its keys may be absent. */
  hasOptionalKeys = false;
  #properties = new Map<string, Lazy>();
  #fill: ((object: ObjectValue) => void) | undefined;

  /** `fill` runs when the object is first used. */
  constructor(fill?: (object: ObjectValue) => void) {
    this.#fill = fill;
  }

  get properties(): ReadonlyMap<string, Lazy> {
    const fill = this.#fill;
    this.#fill = undefined;
    fill?.(this);
    return this.#properties;
  }

  get(key: string): Values {
    return this.properties.get(key)?.() ?? (this.hasUnknownKeys ? UNKNOWN : ABSENT);
  }

  /** A write that may not happen keeps the old value as an alternative. */
  set(key: string, value: Lazy, isCertain = true): void {
    const old = this.properties.get(key) ?? ((): Values => ABSENT);
    this.hasOptionalKeys ||= !isCertain && !this.#properties.has(key);
    this.#properties.set(key, isCertain ? value : lazy(() => union([old(), value()])));
  }
}

/**
 * Made by code that is out of sight: an import from a package, the result of calling one, or the argument of a config
 * function. Its shape grows as it is used, so `config.resolve.alias.x = './y'` can be read back.
 */
export class OutsideValue extends ObjectValue {
  readonly source: Source | undefined;
  #members = new Map<string, OutsideValue>();
  #attach: (() => void) | undefined;

  constructor(source?: Source, fill?: (object: ObjectValue) => void) {
    super(fill);
    this.source = source;
  }

  /** What code sees. `get` gives only what is known to be there. */
  member(key: string): Values {
    if (this.properties.has(key)) return this.get(key);
    const member = this.#members.get(key) ?? new OutsideValue(this.source && sourceOfMember(this.source, key));
    member.#attach = () => this.set(key, () => [member]);
    this.#members.set(key, member);
    return [member];
  }

  override set(key: string, value: Lazy, isCertain = true): void {
    super.set(key, value, isCertain);
    const attach = this.#attach;
    this.#attach = undefined;
    attach?.();
  }
}

/** A string with unknown parts. It is unknown as a name, but as a command it still says what runs. */
export class PartialText extends OutsideValue {
  /** Each unknown part is written as a shell variable. */
  readonly text: string;

  constructor(text: string) {
    super();
    this.text = text;
  }
}

/** Computed once. A value that depends on itself is unknown. */
export function lazy(compute: Lazy): Lazy {
  let result: Values | undefined;
  return () => {
    if (!result) {
      result = UNKNOWN;
      result = compute();
    }
    return result;
  };
}

export function union(sets: readonly Values[]): Values {
  if (sets.length === 1) return sets[0];
  const all = [...new Set(sets.flat())];
  return all.length > MAX_ALTERNATIVES ? [...all.slice(0, MAX_ALTERNATIVES), UNKNOWN_VALUE] : all;
}

export function each(values: Values, transform: (value: Value) => Values): Values {
  return values.length === 1 ? transform(values[0]) : union(values.map(transform));
}

export function isPrimitive(value: Value): value is Primitive {
  return value === null || typeof value !== 'object';
}

export function isOpaque(value: Value): boolean {
  return value === UNKNOWN_VALUE || value instanceof OutsideValue;
}

/** Undefined when it could go either way. */
export function truthOf(values: Values): boolean | undefined {
  if (values.some(isOpaque)) return undefined;
  if (values.every(Boolean)) return true;
  return values.some(Boolean) ? undefined : false;
}

/** Applies a function to every combination of the operands' alternatives. */
export function combine(operands: readonly Values[], apply: (values: Value[]) => Values): Values {
  let rows: Value[][] = [[]];
  for (const operand of operands) {
    if (operand === GAP || rows.length * operand.length > MAX_ALTERNATIVES) return UNKNOWN;
    if (operand.length === 1) for (const row of rows) row.push(operand[0]);
    else rows = rows.flatMap((row) => operand.map((value) => [...row, value]));
  }
  return union(rows.map(apply));
}

/** `combine` for functions of strings. */
export function combineStrings(operands: readonly Values[], apply: (texts: string[]) => Values): Values {
  return combine(operands, (row) => (row.every((value) => typeof value === 'string') ? apply(row) : UNKNOWN));
}

/** What spreading or looping over the values gives. */
export function itemsOf(values: Values): Values[] {
  const items = values
    .flatMap((value) => {
      if (value instanceof ArrayValue) return value.items;
      if (value instanceof OutsideValue) return [[value]];
      return value === UNKNOWN_VALUE ? [UNKNOWN] : [];
    })
    .slice(0, MAX_ITEMS + 1);
  return values.length > 1 || values.some(isOpaque) ? [...items, GAP] : items;
}

export function arrayOf(items: Values[]): Values {
  return [new ArrayValue(items)];
}

function orElse(values: Values, fallback: Lazy): Values {
  return each(values, (value) => (value === undefined ? fallback() : [value]));
}

/** `{ ...target, ...values }`, in place. */
export function spreadInto(target: ObjectValue, values: Values, isCertain = true): void {
  for (const value of values) {
    if (value === UNKNOWN_VALUE) target.hasUnknownKeys = true;
    if (!(value instanceof ObjectValue) || value === target) continue;
    for (const [key, property] of value.properties) {
      const old = value.hasOptionalKeys ? target.properties.get(key) : undefined;
      target.set(key, old ? lazy(() => orElse(property(), old)) : property, isCertain && values.length === 1);
    }
    target.hasOptionalKeys ||= value.hasOptionalKeys;
    target.hasUnknownKeys ||= value.hasUnknownKeys;
  }
}

/** Plain data, such as parsed JSON, converted as it is read. */
export function fromData(data: unknown, depth = 0): Value {
  if (depth > 50) return UNKNOWN_VALUE;
  if (Array.isArray(data)) return new ArrayValue(data.map((item) => [fromData(item, depth + 1)]));
  if (typeof data !== 'object' || data === null || data instanceof RegExp) return data as Value;
  return new ObjectValue((object) => {
    for (const [key, value] of Object.entries(data))
      object.set(
        key,
        lazy(() => [fromData(value)]),
      );
  });
}

export function objectOf(members: Readonly<Record<string, Value>>): ObjectValue {
  return new ObjectValue((object) => {
    for (const [key, value] of Object.entries(members)) object.set(key, () => [value]);
  });
}
