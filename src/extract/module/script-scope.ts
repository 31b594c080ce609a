import { Kind, PROGRAM, type Tree } from '../syntax/tree.ts';
import type { Extraction } from './extraction.ts';

/** Behind one of these, code may never run, or may fail unnoticed. */
const GUARDS = new Set([
  Kind.IfStatement,
  Kind.ConditionalExpression,
  Kind.LogicalExpression,
  Kind.UnaryExpression,
  Kind.TryStatement,
  Kind.Function,
  Kind.ArrowFunctionExpression,
]);

function isGuarded({ kinds, parents }: Tree, reference: number): boolean {
  for (let node = reference; node > PROGRAM; node = parents[node]) if (GUARDS.has(kinds[node])) return true;
  return false;
}

/**
 * Whether a file without import and export statements could also load in a page, as one does that ends in
 * `if (typeof module !== 'undefined') module.exports = …`.
 */
export function runsAsScript({ tree, file, nodes, scopes }: Extraction): boolean {
  if (file.embedded || /\.[cm][jt]s$/.test(file.path) || tree.text.startsWith('#!')) return false;
  const waitsAtTopLevel = nodes.nodesOf(Kind.AwaitExpression).some((node) => !scopes.inBody[node]);
  return !waitsAtTopLevel && !nodes.has(Kind.ImportMeta) && scopes.special.every((node) => isGuarded(tree, node));
}
