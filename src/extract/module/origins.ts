// Which outside function an expression names, however it was imported.
import { Field, Kind, NO_NODE } from '../syntax/tree.ts';
import type { Binding } from './bindings.ts';
import { argumentOf, dottedName, hashOf, isFunction, nameOf, textOf, unwrap } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import { NONE, type SymbolFacts } from './module-facts.ts';
import { hashName } from './name-hash.ts';

const MAX_HOPS = 6;
const CREATE_REQUIRE = hashName('createRequire');
export const REQUIRE = hashName('require');

/**
 * `module:dotted.name`, such as `path:join` or `next/dynamic:`, where a default import stands for its module.
 * A global has no module: `:Promise.all`. The empty string for anything else.
 */
export function originOf(x: Extraction, expression: number): string {
  const { tree } = x;
  const names: string[] = [];
  for (let node = expression, hops = 0; node !== NO_NODE && hops < MAX_HOPS; hops++) {
    const { root, path } = dottedName(tree, tree.kinds[node] === Kind.AwaitExpression ? node + 1 : node);
    names.unshift(...path);
    if (tree.kinds[root] !== Kind.IdentifierReference) return spell(loadedModule(x, root), names);
    const binding = x.scopes.bindingAt(root);
    if (!binding) return spell('', [tree.source(root), ...names]);
    const symbol = binding.symbol === NONE ? undefined : x.facts.symbols[binding.symbol];
    if (symbol?.kind === 'import') return spellImport(x, symbol, names);
    node = initializerOf(x, binding, names);
  }
  return '';
}

function spellImport({ facts }: Extraction, { request, imported }: SymbolFacts, names: readonly string[]): string {
  const isWhole = imported === '*' || imported === 'default';
  return spell(facts.requests[request].specifier, isWhole ? names : [imported, ...names]);
}

function spell(module: string | undefined, names: readonly string[]): string {
  if (module === undefined) return '';
  return `${module.startsWith('node:') ? module.slice('node:'.length) : module}:${names.join('.')}`;
}

function loadedModule(x: Extraction, node: number): string | undefined {
  const { tree } = x;
  if (tree.kinds[node] === Kind.ImportExpression) return textOf(tree, node + 1);
  const isRequireCall = tree.kinds[node] === Kind.CallExpression && isRequire(x, node + 1);
  return isRequireCall ? textOf(tree, argumentOf(tree, node, 0)) : undefined;
}

/** For `const { key: name } = value`, also puts the key before `names`. */
function initializerOf({ tree }: Extraction, { node, declaration }: Binding, names: string[]): number {
  if (tree.kinds[declaration] !== Kind.VariableDeclarator) return NO_NODE;
  const parent = tree.parents[node];
  if (parent !== declaration) {
    if (tree.kinds[parent] !== Kind.BindingProperty || tree.parents[parent] !== declaration + 1) return NO_NODE;
    names.unshift(nameOf(tree, parent + 1));
  }
  return unwrap(tree, tree.child(declaration, Field.Init));
}

/** The hash of the last name of a callee, under which it was imported. 0 when it has none. */
export function calleeHash({ tree, scopes }: Extraction, expression: number): number {
  const callee = unwrap(tree, expression);
  if (tree.kinds[callee] === Kind.StaticMemberExpression) return hashOf(tree, tree.subtreeEnds[callee + 1]);
  if (tree.kinds[callee] !== Kind.IdentifierReference) return 0;
  return scopes.bindingAt(callee)?.knownAs ?? hashOf(tree, callee);
}

export function isCreateRequireCall(x: Extraction, node: number): boolean {
  return x.tree.kinds[node] === Kind.CallExpression && calleeHash(x, node + 1) === CREATE_REQUIRE;
}

/** Node's `require`, or one made by `createRequire`. A parameter or a function of that name is something else. */
export function isRequire(x: Extraction, expression: number): boolean {
  const { tree } = x;
  const node = unwrap(tree, expression);
  if (calleeHash(x, node) !== REQUIRE) return isCreateRequireCall(x, node);
  if (tree.kinds[node] === Kind.StaticMemberExpression) return tree.spells(node + 1, 'module');
  const declaration = x.scopes.bindingAt(node)?.declaration;
  if (declaration === undefined) return true;
  if (tree.kinds[declaration] === Kind.Function) return tree.child(declaration, Field.Body) === NO_NODE;
  return tree.kinds[declaration] !== Kind.FormalParameter && !isFunction(tree, tree.child(declaration, Field.Init));
}
