// Follows an instance of a known class to the members that are read on it.
import { Field, Kind, NO_NODE } from '../syntax/tree.ts';
import { isFixedName, isWrapper, keyReadFrom } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import type { SymbolPath } from './facts-builder.ts';
import { followLocal } from './local-flow.ts';
import { UseFlag } from './module-facts.ts';
import { fateOf } from './value-fate.ts';

export function followConstruction(x: Extraction, node: number, type: SymbolPath, flags: UseFlag, depth: number): void {
  const { kind, alias } = x.facts.symbols[type.symbol];
  if (kind === 'class' || kind === 'import' || kind === 'namespace' || kind === 'global' || alias)
    followInstance(x, node, type, flags, depth);
  else x.use(node, type, flags | UseFlag.Instance | (fateOf(x, node) & ~UseFlag.Contained));
}

export function followInstance(x: Extraction, node: number, type: SymbolPath, flags: UseFlag, depth: number): void {
  const { tree } = x;
  // After a cast, the members that are read belong to the other type as well.
  while (tree.kinds[tree.parents[node]] === Kind.TSNonNullExpression) node = tree.parents[node];
  const key = keyReadFrom(tree, node);
  if (key !== NO_NODE) return readMember(x, key, type, flags);
  const parent = tree.parents[node];
  if (tree.kinds[parent] === Kind.VariableDeclarator && hold(x, parent, type, flags, depth)) return;
  const fate = fateOf(x, node);
  if (fate !== UseFlag.Contained) x.use(node, type, flags | UseFlag.Instance | fate);
}

function readMember(x: Extraction, key: number, type: SymbolPath, flags: UseFlag): void {
  x.marks[key] |= NodeMark.Done;
  x.facts.useMember(x.owners[key], type, x.extend(type, key), flags | UseFlag.Instance);
  if (!x.tree.spells(key, 'constructor')) return;
  x.use(key, type, flags);
  x.use(key, type, flags | UseFlag.Instance);
}

function hold(x: Extraction, declarator: number, type: SymbolPath, flags: UseFlag, depth: number): boolean {
  const { tree, scopes } = x;
  const pattern = declarator + 1;
  if (tree.child(declarator, Field.TypeAnnotation) !== NO_NODE) return false;
  if (tree.kinds[pattern] === Kind.ObjectPattern) return destructure(x, pattern, type, flags);
  const binding = scopes.bindingAt(pattern);
  if (!binding || !scopes.isConstant(binding)) return false;
  return followLocal(x, binding, depth, (reference) => followInstance(x, reference, type, flags, depth + 1));
}

function destructure(x: Extraction, pattern: number, type: SymbolPath, flags: UseFlag): boolean {
  const { tree } = x;
  const properties = tree.children(pattern, Field.Properties);
  const isPlain = properties.every((property) => isFixedName(tree, property + 1));
  if (!isPlain || tree.child(pattern, Field.Rest) !== NO_NODE) {
    x.use(pattern, type, flags | UseFlag.Instance | (isPlain ? UseFlag.None : UseFlag.Computed));
  } else for (const property of properties) readMember(x, property + 1, type, flags);
  return true;
}

/** `const dto: Dto = { id }` and `{ id } satisfies Dto` compile only while `Dto` has `id`. */
export function followTypedLiteral(x: Extraction, reference: number, type: SymbolPath): void {
  const { tree } = x;
  const parent = tree.parents[reference];
  const literal = tree.kinds[parent] === Kind.TSTypeAnnotation ? tree.subtreeEnds[parent] : parent + 1;
  const isTyped = tree.fields[literal] === Field.Init || isWrapper(tree.kinds[parent]);
  if (!isTyped || literal >= tree.count || tree.kinds[literal] !== Kind.ObjectExpression) return;
  for (const property of tree.children(literal, Field.Properties)) {
    if (tree.kinds[property] === Kind.SpreadElement || !isFixedName(tree, property + 1)) continue;
    x.facts.useMember(x.owners[literal], type, x.extend(type, property + 1), UseFlag.Instance);
  }
}
