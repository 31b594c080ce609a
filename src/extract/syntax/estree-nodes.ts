// What the cold paths ask of ESTree nodes.
import type { Node } from 'oxc-parser';

const TRANSPARENT = /^(?:ChainExpression|TS(?:As|Satisfies|NonNull|Instantiation)Expression|TSTypeAssertion)$/;
const MAX_NAME_PARTS = 16;

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** The value under `as`, `satisfies`, `!`, type arguments and the wrapper of an optional chain. */
export function unwrapped(node: Node): Node {
  let inner = node;
  while (TRANSPARENT.test(inner.type) && 'expression' in inner) inner = inner.expression as Node;
  return inner;
}

function simpleName(node: Node): string | undefined {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name;
  if (node.type === 'PrivateIdentifier') return `#${node.name}`;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  if (node.type === 'Super') return 'super';
  return node.type === 'ThisExpression' ? 'this' : undefined;
}

/** `a?.b!['c']` is `a.b.c`. A part that has no name, as in `open().close`, is `?`. */
export function dottedName(written: Node): string | undefined {
  const parts: string[] = [];
  let node = unwrapped(written);
  while ((node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') && parts.length < MAX_NAME_PARTS) {
    const { property } = node;
    const literal = property.type === 'Literal' ? String(property.value) : undefined;
    parts.unshift(('computed' in node && node.computed ? literal : simpleName(property)) ?? '?');
    node = unwrapped(node.object);
  }
  const first = simpleName(node);
  return first === undefined && parts.length === 0 ? undefined : [first ?? '?', ...parts].join('.');
}

/** The name of a property, or of the one that a member expression reads, unless it is computed. */
export function keyOf(node: Node): string | undefined {
  if (!('computed' in node) || node.type === 'TSEnumMember') return undefined;
  const key = 'key' in node ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** What an `export` keyword stands before, or else the statement itself. */
export function declarationIn(statement: Node): Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

/** The patterns directly inside a pattern, without the holes of an array. */
export function patternParts(pattern: Node): Node[] {
  if (pattern.type === 'ObjectPattern') return pattern.properties;
  if (pattern.type === 'ArrayPattern') return pattern.elements.filter((element) => element !== null);
  if (pattern.type === 'AssignmentPattern') return [pattern.left];
  if (pattern.type === 'RestElement') return [pattern.argument];
  if (pattern.type === 'TSParameterProperty') return [pattern.parameter];
  return pattern.type === 'Property' ? [pattern.value] : [];
}

/** The identifiers that a pattern declares. */
export function namesInPattern(pattern: Node): Extract<Node, { type: 'Identifier' }>[] {
  const parts = [pattern];
  for (const part of parts) for (const inner of patternParts(part)) parts.push(inner);
  return parts.filter((part) => part.type === 'Identifier');
}

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  // `Object.values(node).flat()` took 6% of the plugins' time in a monorepo of 300 packages.
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value as unknown[]) if (isNode(item)) children.push(item);
  }
  return children;
}
