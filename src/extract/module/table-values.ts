// The strings that a variable takes from a table in the same file, as in `for (const { pkg } of FONTS)`.
import { Field, Kind, NO_NODE } from '../syntax/tree.ts';
import { isFixedName, isKind, nameOf, textOf, unwrap } from './expressions.ts';
import type { Extraction } from './extraction.ts';

const MAX_VALUES = 200;
const ITERATOR = /^(?:forEach|map|flatMap|filter|find|some|every)$/;

/** Not all its values, since the table may be changed or the name be shared. */
export function tableValuesOf(x: Extraction, node: number): string[] {
  const texts = candidatesOf(x, node).flatMap((value) => textOf(x.tree, unwrap(x.tree, value)) ?? []);
  return [...new Set(texts)].slice(0, MAX_VALUES);
}

function candidatesOf(x: Extraction, node: number): number[] {
  const { tree } = x;
  const kind = tree.kinds[node];
  if (kind === Kind.StaticMemberExpression) return valuesUnder(x, tree.source(tree.subtreeEnds[node + 1]));
  if (kind === Kind.ComputedMemberExpression) return itemsOf(x, node + 1);
  const binding = kind === Kind.IdentifierReference ? x.scopes.bindingAt(node) : undefined;
  if (!binding) return [];
  const pattern = tree.parents[binding.node];
  if (tree.kinds[pattern] === Kind.BindingProperty) return valuesUnder(x, nameOf(tree, pattern + 1));
  return itemsOf(x, iteratedBy(x, binding.declaration));
}

/** The list of `for (const item of list)` and `list.map((item) => …)`. */
function iteratedBy({ tree }: Extraction, declaration: number): number {
  const owner = tree.parents[tree.parents[declaration]];
  if (tree.kinds[owner] === Kind.ForOfStatement) return tree.child(owner, Field.Right);
  if (tree.kinds[declaration] !== Kind.FormalParameter) return NO_NODE;
  const call = tree.kinds[owner] === Kind.CallExpression ? owner : tree.parents[owner];
  const isMethodCall = isKind(tree, call, Kind.CallExpression) && isKind(tree, call + 1, Kind.StaticMemberExpression);
  return isMethodCall && ITERATOR.test(tree.source(tree.subtreeEnds[call + 2])) ? call + 2 : NO_NODE;
}

function itemsOf({ tree, scopes }: Extraction, expression: number): number[] {
  const written = unwrap(tree, expression);
  const table = isKind(tree, written, Kind.IdentifierReference) ? scopes.constantValue(written) : written;
  if (isKind(tree, table, Kind.ArrayExpression)) return tree.children(table, Field.Elements);
  if (!isKind(tree, table, Kind.ObjectExpression)) return [];
  return tree.children(table, Field.Properties).map((property) => tree.child(property, Field.Value));
}

function valuesUnder({ tree, nodes }: Extraction, key: string): number[] {
  return nodes
    .nodesOf(Kind.ObjectProperty)
    .filter((property) => isFixedName(tree, property + 1) && nameOf(tree, property + 1) === key)
    .map((property) => tree.child(property, Field.Value));
}
