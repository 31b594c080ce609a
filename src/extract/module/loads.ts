// Calls that load a module and yield it: `require`, `import()` and those of test runners.
import { Field, Kind, NO_NODE } from '../syntax/tree.ts';
import { requestModules } from './computed-requests.ts';
import { argumentOf, isFunction, isKind, textOf, unwrap, wrapped } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { useNothingOf } from './imports.ts';
import { followLocal } from './local-flow.ts';
import { SymbolFlag, UseFlag } from './module-facts.ts';
import { isCreateRequireCall, isRequire, originOf, REQUIRE } from './origins.ts';
import { FILE_DIRECTORY, foldPath } from './path-folding.ts';
import { followImport, isCaught } from './promise-flow.ts';
import { followValue } from './value-flow.ts';

const GLOBAL_REQUIRE = /^:(?:window|globalThis|global|self)\.require$/;
const OTHER_MODULE =
  /(?:module\.(?:parent|children\[\w+\])|require\.(?:main|cache\[[^\n]{1,200}\]))\??\.(?:exports|require)\b/y;
const TEST_RUNNER = /^(?:[^:]*:(?:vi|vitest|jest|rs)|bun:test:mock|test:mock)\.\w+$/;

/** Gives each variable that holds the result of `createRequire` the name `require`. */
export function nameCreatedRequires(x: Extraction): void {
  const { tree } = x;
  if (!tree.text.includes('createRequire')) return;
  for (const call of x.nodes.nodesOf(Kind.CallExpression)) {
    if (!isCreateRequireCall(x, call)) continue;
    let holder = tree.parents[wrapped(tree, call)];
    const isChoice = tree.kinds[holder] === Kind.ConditionalExpression || tree.kinds[holder] === Kind.LogicalExpression;
    if (isChoice) holder = tree.parents[holder];
    const isHeld = tree.kinds[holder] === Kind.VariableDeclarator || tree.kinds[holder] === Kind.AssignmentExpression;
    const binding = isHeld ? x.scopes.bindingAt(holder + 1) : undefined;
    if (binding) binding.knownAs = REQUIRE;
  }
}

/** A `require` made for another directory looks for its modules there. */
export function requiresElsewhere(x: Extraction, callee: number): boolean {
  const { tree } = x;
  const node = unwrap(tree, callee);
  const made = tree.kinds[node] === Kind.IdentifierReference ? x.scopes.constantValue(node) : node;
  if (made === NO_NODE || !isCreateRequireCall(x, made)) return false;
  const base = foldPath(x, argumentOf(tree, made, 0));
  return base[0] !== FILE_DIRECTORY || base.lastIndexOf('/') > 1;
}

export function loadByRequire(x: Extraction, call: number): void {
  const { facts } = x;
  if (!isRequire(x, call + 1)) return loadByGlobalRequire(x, call);
  const isElsewhere = requiresElsewhere(x, call + 1);
  for (const request of requestModules(x, argumentOf(x.tree, call, 0), 'value', 'require', { isElsewhere })) {
    if (x.marks[call] & NodeMark.Forwarded) facts.starExports.push(request);
    else followRequired(x, call, request);
  }
}

/**
 * An Electron page calls `window.require` to keep a module from its bundler. A path starts at the page, and on a page
 * with an AMD loader a name is no package, so neither has to resolve.
 */
function loadByGlobalRequire(x: Extraction, call: number): void {
  const argument = argumentOf(x.tree, call, 0);
  const specifier = argument === NO_NODE ? undefined : textOf(x.tree, argument);
  if (specifier === undefined || !GLOBAL_REQUIRE.test(originOf(x, call + 1))) return;
  const form = specifier.startsWith('.') ? 'working-path' : 'require';
  for (const request of requestModules(x, argument, 'value', form, { isElsewhere: true }))
    followRequired(x, call, request);
}

/** CommonJS also gives modules that are not asked for by a specifier from here. */
export function reachOtherModule({ tree, facts, owners }: Extraction, reference: number): void {
  const start = (OTHER_MODULE.lastIndex = tree.starts[reference]);
  if (OTHER_MODULE.test(tree.text)) facts.blindSpots.push({ owner: owners[reference], start, mayBePackage: false });
}

function followRequired(x: Extraction, call: number, request: number): void {
  followValue(x, call, x.facts.access(x.facts.addImport(request, '*', SymbolFlag.Required)), UseFlag.None, 0);
}

function followImported(x: Extraction, call: number, request: number): void {
  followImport(x, call, x.facts.access(x.facts.addImport(request, '*')));
}

export function loadByImport(x: Extraction, node: number): void {
  const options = { isLazy: true, isOptional: isCaught(x.tree, node) };
  for (const request of requestModules(x, unwrap(x.tree, node + 1), 'value', 'dynamic', options)) {
    followImported(x, node, request);
  }
}

function requestForTest(x: Extraction, call: number): number[] {
  const argument = argumentOf(x.tree, call, 0);
  if (!TEST_RUNNER.test(originOf(x, call + 1))) return [];
  const specifier = isKind(x.tree, argument, Kind.ImportExpression) ? argument + 1 : argument;
  return requestModules(x, specifier, 'value', 'mock', { isLazy: true });
}

export function requireActual(x: Extraction, call: number): void {
  for (const request of requestForTest(x, call)) followRequired(x, call, request);
}

export function importActual(x: Extraction, call: number): void {
  for (const request of requestForTest(x, call)) followImported(x, call, request);
}

export function mockModule(x: Extraction, call: number): void {
  for (const request of requestForTest(x, call)) {
    useNothingOf(x, request, x.owners[call]);
    followOriginal(x, argumentOf(x.tree, call, 1), request);
  }
}

/** `vi.mock('./x', async (importOriginal) => …)` */
function followOriginal(x: Extraction, factory: number, request: number): void {
  const { tree, facts } = x;
  const parameter = isFunction(tree, factory) ? tree.child(tree.child(factory, Field.Params), Field.Items) : NO_NODE;
  const binding = parameter === NO_NODE ? undefined : x.scopes.bindingAt(parameter + 1);
  if (!binding) return;
  const module = facts.access(facts.addImport(request, '*'));
  const isFollowed = followLocal(x, binding, 0, (reference) => {
    if (tree.fields[reference] === Field.Callee) followImport(x, tree.parents[reference], module);
    else x.use(reference, module, UseFlag.None);
  });
  if (!isFollowed) x.use(factory, module, UseFlag.None);
}
