import type { ArrayPattern, Node, ObjectPattern } from 'oxc-parser';
import { sliceOf } from './array-methods.ts';
import { keysOf, readMember } from './members.ts';
import type { Scope } from './scope.ts';
import {
  ArrayValue,
  each,
  isOpaque,
  itemsOf,
  lazy,
  type Lazy,
  ObjectValue,
  union,
  UNKNOWN,
  type Values,
} from './values.ts';

/** Declares the names in a parameter or a variable's pattern. Nothing is evaluated until a name is read. */
export function bindPattern(pattern: Node, value: Lazy, scope: Scope): void {
  switch (pattern.type) {
    case 'Identifier':
      return scope.declare(pattern.name, value);
    case 'AssignmentPattern':
      return bindPattern(
        pattern.left,
        lazy(() => withDefault(value(), scope.later(pattern.right))),
        scope,
      );
    case 'ObjectPattern':
      return bindObject(pattern as ObjectPattern, value, scope);
    case 'ArrayPattern':
      return bindArray(pattern as ArrayPattern, value, scope);
    default:
  }
}

/** `[a, b] = pair`, where the names are declared already. */
export function assignPattern(pattern: Node, values: Values, scope: Scope): void {
  const parts = scope.child();
  bindPattern(pattern, () => values, parts);
  for (const [name, part] of parts.ownValues()) scope.assign(name, part);
}

function withDefault(values: Values, fallback: Lazy): Values {
  return each(values, (value) => {
    if (value === undefined) return fallback();
    return isOpaque(value) ? [value, ...fallback()] : [value];
  });
}

function bindObject(pattern: ObjectPattern, value: Lazy, scope: Scope): void {
  for (const property of pattern.properties) {
    if (property.type === 'RestElement') {
      bindPattern(
        property.argument,
        lazy(() => restOf(pattern, value(), scope)),
        scope,
      );
      continue;
    }
    const read = (): Values =>
      union(keysOf(property.key, property.computed, scope).map((key) => readMember(value(), key, scope.runtime)));
    bindPattern(property.value, lazy(read), scope);
  }
}

function restOf(pattern: ObjectPattern, objects: Values, scope: Scope): Values {
  const taken = pattern.properties.flatMap((property) =>
    property.type === 'Property' ? keysOf(property.key, property.computed, scope) : [],
  );
  return each(objects, (object) => {
    if (!(object instanceof ObjectValue)) return UNKNOWN;
    const rest = new ObjectValue();
    for (const [key, property] of object.properties) if (!taken.includes(key)) rest.set(key, property);
    rest.hasUnknownKeys = object.hasUnknownKeys;
    rest.hasOptionalKeys = object.hasOptionalKeys;
    return [rest];
  });
}

function bindArray(pattern: ArrayPattern, value: Lazy, scope: Scope): void {
  pattern.elements.forEach((element, index) => {
    if (element?.type === 'RestElement')
      bindPattern(
        element.argument,
        lazy(() => sliceOf(new ArrayValue(itemsOf(value())), [index])),
        scope,
      );
    else if (element)
      bindPattern(
        element,
        lazy(() => readMember(value(), String(index), scope.runtime)),
        scope,
      );
  });
}
