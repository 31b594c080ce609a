import type { MemberExpression, PropertyKey } from 'oxc-parser';
import { arrayMethod } from './array-methods.ts';
import type { Runtime, Scope } from './scope.ts';
import { stringMember } from './string-methods.ts';
import {
  ABSENT,
  ArrayValue,
  each,
  FunctionValue,
  GAP,
  isPrimitive,
  ObjectValue,
  OutsideValue,
  UNKNOWN,
  UNKNOWN_VALUE,
  type Value,
  type Values,
} from './values.ts';

/** The names that a key may have; undefined stands for one that is unknown. */
export function keysOf(key: PropertyKey, isComputed: boolean, scope: Scope): (string | undefined)[] {
  if (!isComputed && key.type === 'Identifier') return [key.name];
  return scope.evaluate(key).map((value) => (isPrimitive(value) ? String(value) : undefined));
}

export function readMember(objects: Values, key: string | undefined, runtime: Runtime): Values {
  return each(objects, (object) => (key === undefined ? anyMember(object) : member(object, key, runtime)));
}

export function writeMember(target: MemberExpression, values: Values, scope: Scope): void {
  const objects = scope.evaluate(target.object);
  const keys = keysOf(target.property, target.computed, scope);
  const isCertain = scope.runtime.isCertain && objects.length === 1;
  for (const object of objects) {
    if (object instanceof ArrayValue) object.items.push(values, GAP);
    if (object instanceof ObjectValue) setKeys(object, keys, () => values, isCertain);
    if (object instanceof FunctionValue) setKeys(object.members, keys, () => values, isCertain);
  }
}

/** The value stays as an alternative: it may have been used before. */
export function deleteMember(target: MemberExpression, scope: Scope): void {
  const keys = keysOf(target.property, target.computed, scope);
  for (const object of scope.evaluate(target.object)) {
    if (!(object instanceof ObjectValue)) continue;
    const present = keys.filter((key) => key !== undefined && object.properties.has(key));
    setKeys(object, present, () => ABSENT, false);
    object.hasOptionalKeys = true;
  }
}

export function setKeys(
  object: ObjectValue,
  keys: readonly (string | undefined)[],
  value: () => Values,
  isCertain: boolean,
): void {
  for (const key of keys) {
    if (key === undefined) object.hasUnknownKeys = true;
    else object.set(key, value, isCertain && keys.length === 1);
  }
}

function member(object: Value, key: string, runtime: Runtime): Values {
  if (object instanceof OutsideValue) return object.member(key);
  if (object instanceof ObjectValue) return object.get(key);
  if (object instanceof FunctionValue) return object.members.properties.get(key)?.() ?? UNKNOWN;
  if (object instanceof ArrayValue)
    return /^\d+$/.test(key) ? object.at(Number(key)) : arrayMethod(object, key, runtime);
  if (typeof object === 'string') return stringMember(object, key);
  if (object instanceof RegExp && key === 'source') return [object.source];
  return object === undefined || object === null ? ABSENT : UNKNOWN;
}

/** `configs[process.env.TARGET]` is any of the configs. */
function anyMember(object: Value): Values {
  if (!(object instanceof ObjectValue) || object instanceof OutsideValue) return UNKNOWN;
  const values = [...object.properties.values()].flatMap((property) => property());
  return each([...values, object.hasUnknownKeys ? UNKNOWN_VALUE : undefined], (value) => [value]);
}
