import { Kind, NO_NODE, type Tree } from '../syntax/tree.ts';
import { argumentOf, isFunction, isText, unwrap } from './expressions.ts';

export function isPrimitiveLiteral(tree: Tree, node: number): boolean {
  const kind = tree.kinds[node];
  return (kind >= Kind.BooleanLiteral && kind <= Kind.BigIntLiteral) || isText(tree, node);
}

export function isNewObject(tree: Tree, expression: number): boolean {
  const kind = tree.kinds[unwrap(tree, expression)];
  return kind === Kind.ObjectExpression || kind === Kind.NewExpression || kind === Kind.Class;
}

/** Whether an expression spells its value out, so that reading a property of it runs no getter and no proxy's trap. */
export function isPlainData(tree: Tree, expression: number): boolean {
  const { kinds, subtreeEnds } = tree;
  let root = unwrap(tree, expression);
  if (kinds[root] === Kind.CallExpression && tree.spells(root + 1, 'Object.freeze')) root = argumentOf(tree, root, 0);
  if (root === NO_NODE) return false;
  if (kinds[root] !== Kind.ObjectExpression && kinds[root] !== Kind.ArrayExpression) {
    return isFunction(tree, root) || kinds[root] === Kind.RegExpLiteral || isText(tree, root);
  }
  for (let node = root; node < subtreeEnds[root]; node = isFunction(tree, node) ? subtreeEnds[node] : node + 1) {
    const kind = kinds[node];
    if (kind === Kind.CallExpression || kind === Kind.NewExpression) return false;
    if (kind === Kind.ObjectMethodProperty && tree.variant(node) === 'get') return false;
  }
  return true;
}
