// Follows the promise of a module to where the module comes out of it.
import { Field, Kind, NO_NODE, type Tree } from '../syntax/tree.ts';
import { argumentOf, isFunction, keyReadFrom, nameOf, propertyOf, wrapped } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import type { SymbolPath } from './facts-builder.ts';
import { followLocal, MAX_DEPTH } from './local-flow.ts';
import { UseFlag } from './module-facts.ts';
import { originOf } from './origins.ts';
import { fateOf } from './value-fate.ts';
import { bindPattern, followValue } from './value-flow.ts';

/** These call a loader and take `default` from its result. Without a module, they are auto-imported. */
const LAZY_COMPONENT =
  /^(?:(?:react|preact\/compat|preact-iso|solid-js|@loadable\/component|):(?:React\.)?lazy|(?:vue|#imports|):defineAsyncComponent|(?:next\/dynamic|@loadable\/component):)$/;
const MOCK = /:(?:vi\.)?(?:mock|doMock|unmock|doUnmock)$/;

/** The promise is of the module itself. Any other position is one in the array of a `Promise.all`. */
const WHOLE = -1;
const MAX_HANDLERS = 8;

interface Promised {
  readonly module: SymbolPath;
  readonly position: number;
  readonly depth: number;
}

export function followImport(x: Extraction, node: number, module: SymbolPath): void {
  x.use(node, module, UseFlag.Contained);
  followPromise(x, node, { module, position: WHOLE, depth: 0 });
}

/** The call of a method on a node, as in `node.then(…)`, or `NO_NODE`. */
function methodCall(tree: Tree, node: number): number {
  if (keyReadFrom(tree, node) === NO_NODE) return NO_NODE;
  const callee = tree.parents[node];
  return tree.fields[callee] === Field.Callee ? tree.parents[callee] : NO_NODE;
}

/** Whether a rejection of the promise is handled on the spot. */
export function isCaught(tree: Tree, promise: number): boolean {
  for (let node = wrapped(tree, promise), steps = 0; steps < MAX_HANDLERS; steps++) {
    const call = methodCall(tree, node);
    if (call === NO_NODE) break;
    if (nameOf(tree, keyReadFrom(tree, node)) === 'catch' || argumentOf(tree, call, 1) !== NO_NODE) return true;
    node = call;
  }
  return false;
}

function followPromise(x: Extraction, expression: number, promised: Promised): void {
  const node = wrapped(x.tree, expression);
  if (promised.depth < MAX_DEPTH && consume(x, node, { ...promised, depth: promised.depth + 1 })) return;
  const fate = fateOf(x, node);
  x.use(node, promised.module, keyReadFrom(x.tree, node) === NO_NODE ? fate : UseFlag.None);
}

/** Returns whether it understands what is done with the promise. */
function consume(x: Extraction, node: number, promised: Promised): boolean {
  const { tree } = x;
  const parent = tree.parents[node];
  switch (tree.kinds[parent]) {
    case Kind.AwaitExpression:
      return receive(x, parent, promised);
    case Kind.StaticMemberExpression:
      return callMethod(x, node, promised);
    case Kind.ArrayExpression:
      return promised.position === WHOLE && awaitAll(x, node, promised);
    case Kind.VariableDeclarator: {
      const binding = x.scopes.bindingAt(parent + 1);
      return !!binding && followLocal(x, binding, promised.depth, (read) => followPromise(x, read, promised));
    }
    case Kind.ConditionalExpression:
      if (tree.fields[node] !== Field.Test) followPromise(x, parent, promised);
      return true;
    case Kind.ArrowFunctionExpression:
      return loadComponent(x, parent, promised);
    case Kind.ReturnStatement:
      return (
        tree.kinds[tree.parents[parent]] === Kind.FunctionBody &&
        loadComponent(x, tree.parents[tree.parents[parent]], promised)
      );
    case Kind.CallExpression:
      // `vi.mock(import('./x'))` only names the module.
      return MOCK.test(originOf(x, parent + 1));
    default:
      return false;
  }
}

function receive(x: Extraction, awaited: number, promised: Promised): boolean {
  const { tree } = x;
  const node = wrapped(tree, awaited);
  const parent = tree.parents[node];
  if (tree.kinds[parent] === Kind.ArrowFunctionExpression && loadComponent(x, parent, promised)) return true;
  if (promised.position === WHOLE) followValue(x, node, promised.module, UseFlag.None, promised.depth);
  else if (tree.kinds[parent] === Kind.VariableDeclarator) return bindResult(x, parent + 1, promised);
  return promised.position === WHOLE || tree.kinds[parent] === Kind.ExpressionStatement;
}

function bindResult(x: Extraction, pattern: number, { module, position, depth }: Promised): boolean {
  const { tree } = x;
  if (position !== WHOLE) {
    if (tree.kinds[pattern] !== Kind.ArrayPattern) return false;
    const elements = tree.children(pattern, Field.Elements);
    if (hasHoles(tree, pattern, elements)) return false;
    if (position >= elements.length) return tree.child(pattern, Field.Rest) === NO_NODE;
    pattern = elements[position];
  }
  bindPattern(x, pattern, module, UseFlag.None, depth);
  return true;
}

/** The hole in `[, b]` makes no node, so that only the commas tell the positions. */
function hasHoles({ text, starts, ends }: Tree, pattern: number, elements: readonly number[]): boolean {
  return elements.some((element, index) => {
    const gap = text.slice(index === 0 ? starts[pattern] : ends[elements[index - 1]], starts[element]);
    return gap.split(',').length !== (index === 0 ? 1 : 2);
  });
}

function callMethod(x: Extraction, node: number, promised: Promised): boolean {
  const { tree } = x;
  const call = methodCall(tree, node);
  if (call === NO_NODE) return false;
  const method = nameOf(tree, keyReadFrom(tree, node));
  if (method === 'catch' || method === 'finally') {
    followPromise(x, call, promised);
    return true;
  }
  const handler = argumentOf(tree, call, 0);
  if (method !== 'then' || !isFunction(tree, handler)) return false;
  if (tree.kinds[handler] === Kind.Function && tree.source(handler).includes('arguments')) return false;
  const parameters = tree.child(handler, Field.Params);
  const first = tree.child(parameters, Field.Items);
  if (first === NO_NODE) return tree.child(parameters, Field.Rest) === NO_NODE;
  return bindResult(x, tree.child(first, Field.Pattern), promised);
}

function awaitAll(x: Extraction, element: number, promised: Promised): boolean {
  const { tree } = x;
  const array = wrapped(tree, tree.parents[element]);
  const call = tree.parents[array];
  if (tree.fields[array] !== Field.Arguments || originOf(x, call + 1) !== ':Promise.all') return false;
  let position = 0;
  for (let before = tree.parents[element] + 1; before < element; before = tree.subtreeEnds[before], position++) {
    if (tree.kinds[before] === Kind.SpreadElement) return false;
  }
  followPromise(x, call, { ...promised, position });
  return true;
}

/** `lazy(() => import('./Page'))` and `defineAsyncComponent({ loader: () => import('./Page') })` */
function loadComponent(x: Extraction, loader: number, { module, position }: Promised): boolean {
  const { tree } = x;
  let argument = wrapped(tree, loader);
  const property = tree.parents[argument];
  if (tree.fields[argument] === Field.Value && tree.spells(property + 1, 'loader')) argument = tree.parents[property];
  const call = tree.parents[argument];
  if (position !== WHOLE || tree.fields[argument] !== Field.Arguments) return false;
  if (!LAZY_COMPONENT.test(originOf(x, call + 1))) return false;
  if (propertyOf(tree, argumentOf(tree, call, 1), 'resolveComponent') !== NO_NODE) return false;
  x.use(loader, x.facts.extend(module, 'default'), UseFlag.None);
  return true;
}
