// Follows the value of a symbol outwards from where it is named: through member reads, patterns and constants.
import { Field, Kind, NO_NODE, type Tree } from '../syntax/tree.ts';
import type { Binding } from './bindings.ts';
import { isDiscarded, isFixedName, isText, isWrapper, keyReadFrom } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import type { SymbolPath } from './facts-builder.ts';
import { followConstruction, followTypedLiteral } from './instance-flow.ts';
import { followLocal, MAX_DEPTH } from './local-flow.ts';
import { NONE, SymbolFlag, UseFlag } from './module-facts.ts';
import { fateOf, isCompared } from './value-fate.ts';

const MAX_PATH_LENGTH = 8;
const SPIES = ['vi.spyOn', 'jest.spyOn', 'sinon.spy', 'sinon.stub'].map((spy) => spy.split('.'));

/** Whether the parent of a node has the node's value. */
function isPassedUp({ kinds, fields, parents, subtreeEnds }: Tree, node: number): boolean {
  const parent = parents[node];
  const kind = kinds[parent];
  if (kind === Kind.AwaitExpression || kind === Kind.TSTypeQuery || kind === Kind.TSParenthesizedType) return true;
  if (kind === Kind.SequenceExpression) return subtreeEnds[node] === subtreeEnds[parent];
  return fields[node] === Field.Expression && isWrapper(kind);
}

/** Records the uses that come of `node` having the value of `access`. `depth` counts the constants followed. */
export function followValue(x: Extraction, node: number, access: SymbolPath, flags: UseFlag, depth: number): void {
  const { tree } = x;
  for (;;) {
    const key = keyReadFrom(tree, node);
    if (key !== NO_NODE) {
      if (access.path.length === MAX_PATH_LENGTH) return x.use(node, access, flags);
      if (tree.spells(key, 'prototype')) x.use(node, access, flags | UseFlag.Instance);
      access = x.extend(access, key);
    } else if (!isPassedUp(tree, node)) break;
    node = tree.parents[node];
    if (tree.kinds[node] === Kind.TSTypeQuery) flags |= typeFlags(x, node);
  }
  if (flags & UseFlag.Type) x.use(node, access, flags);
  else settle(x, node, access, flags, depth);
}

export function typeFlags({ scopes }: Extraction, node: number): UseFlag {
  return scopes.inBody[node] ? UseFlag.Type : UseFlag.Type | UseFlag.Signature;
}

function settle(x: Extraction, node: number, access: SymbolPath, flags: UseFlag, depth: number): void {
  const { tree } = x;
  const parent = tree.parents[node];
  if (x.marks[node] & NodeMark.Sole) return holdAsAlias(x, x.owners[node], access, flags);
  switch (tree.kinds[parent]) {
    case Kind.TSTypeReference:
      followTypedLiteral(x, parent, access);
      return nameAsType(x, node, access, flags);
    case Kind.TSClassImplements:
    case Kind.TSInterfaceHeritage:
      return x.use(node, access, flags | typeFlags(x, node) | UseFlag.Contained);
    case Kind.Class:
      return extendClass(x, parent, access, flags);
    case Kind.NewExpression:
      if (tree.fields[node] === Field.Callee) followConstruction(x, parent, access, flags, depth);
      break;
    case Kind.VariableDeclarator:
      if (initialize(x, parent, access, flags, depth)) return;
      break;
    case Kind.AssignmentExpression:
      if (tree.fields[node] === Field.Right && assign(x, parent, access, depth)) return;
      break;
    case Kind.CallExpression:
      return passToCall(x, node, access, flags);
    case Kind.BinaryExpression:
      // `'x' in ns`
      if (node === parent + 2 && isText(tree, parent + 1) && tree.operator(parent) === 'in') {
        return x.use(node, x.extend(access, parent + 1), flags | UseFlag.Contained);
      }
  }
  x.use(node, access, flags | fateOf(x, node) | (isCompared(tree, node) ? UseFlag.Compared : UseFlag.None));
}

function nameAsType(x: Extraction, node: number, access: SymbolPath, flags: UseFlag): void {
  if (givesKeys(x.tree, x.tree.parents[node])) x.use(node, access, flags | UseFlag.Type);
  x.use(node, access, flags | typeFlags(x, node) | UseFlag.Contained);
}

/** `Record<Method, T>` and `{ [M in Method]: T }` have a property for each member of an enum, and `on${Method}` a string. */
function givesKeys(tree: Tree, type: number): boolean {
  const parent = tree.parents[type];
  if (tree.kinds[parent] === Kind.TSMappedType) return tree.fields[type] === Field.Constraint;
  if (tree.kinds[parent] === Kind.TSTemplateLiteralType) return true;
  const isFirstArgument = tree.kinds[parent] === Kind.TSTypeParameterInstantiation && type === parent + 1;
  return isFirstArgument && tree.spells(parent - 1, 'Record');
}

function passToCall(x: Extraction, node: number, access: SymbolPath, flags: UseFlag): void {
  const isSpied = access.path.length === 0 && isSpiedOn(x.tree, node);
  if (isSpied) x.use(node, x.extend(access, x.tree.subtreeEnds[node]), flags);
  else x.use(node, access, flags | fateOf(x, node));
}

/** `vi.spyOn(api, 'load')` touches one property. */
export function isSpiedOn(tree: Tree, node: number): boolean {
  const call = tree.parents[node];
  const name = tree.subtreeEnds[node];
  if (node !== tree.subtreeEnds[call + 1] || name === tree.subtreeEnds[call] || !isText(tree, name)) return false;
  const callee = call + 1;
  if (tree.kinds[callee] !== Kind.StaticMemberExpression) return tree.spells(callee, 'spyOn');
  const method = tree.subtreeEnds[callee + 1];
  return SPIES.some(([library, spy]) => tree.spells(method, spy) && tree.spells(callee + 1, library));
}

function extendClass(x: Extraction, heir: number, access: SymbolPath, flags: UseFlag): void {
  if (x.classes.has(heir)) return x.use(heir, access, flags | UseFlag.Contained | UseFlag.Signature);
  // Nothing tracks the instances of a local class or a class expression.
  const fate = flags | (fateOf(x, heir) & UseFlag.Returned);
  x.use(heir, access, fate);
  x.use(heir, access, fate | UseFlag.Instance);
}

function holdAsAlias({ facts }: Extraction, holder: number, access: SymbolPath, flags: UseFlag): void {
  const symbol = facts.symbols[holder];
  if (symbol.alias || symbol.kind !== 'variable') return facts.use(holder, access, flags | UseFlag.Returned);
  symbol.alias = { symbol: access.symbol, path: access.path, member: undefined, flags };
  facts.use(holder, access, flags | UseFlag.Contained | UseFlag.Returned);
}

/** The result of `require` or `import()`. */
function isLoaded({ facts }: Extraction, { symbol }: SymbolPath): boolean {
  const { kind, name, flags } = facts.symbols[symbol];
  return kind === 'import' && (name === '' || (flags & SymbolFlag.Required) !== 0);
}

function initialize(x: Extraction, declarator: number, access: SymbolPath, flags: UseFlag, depth: number): boolean {
  const { tree } = x;
  const pattern = declarator + 1;
  // `const api: Api = ns` compiles only while `ns` has all that `Api` asks for.
  const isChecked = tree.fields[tree.subtreeEnds[pattern]] === Field.TypeAnnotation;
  if (isChecked && tree.kinds[pattern] === Kind.BindingIdentifier && !isLoaded(x, access)) return false;
  bindPattern(x, pattern, access, flags, depth);
  return true;
}

/** `let api; before(async () => { api = await import('./api'); })` */
function assign(x: Extraction, assignment: number, access: SymbolPath, depth: number): boolean {
  const { tree } = x;
  if (tree.kinds[assignment + 1] !== Kind.IdentifierReference || !isDiscarded(tree, assignment)) return false;
  const binding = x.scopes.bindingAt(assignment + 1);
  if (!binding || !isLoaded(x, access) || !followReferences(x, binding, access, UseFlag.None, depth)) return false;
  x.use(assignment, access, UseFlag.Contained);
  return true;
}

function followReferences(x: Extraction, binding: Binding, access: SymbolPath, flags: UseFlag, depth: number): boolean {
  return followLocal(x, binding, depth, (reference) => followValue(x, reference, access, flags, depth + 1));
}

/** Records the uses that come of a pattern receiving the value of `access`. */
export function bindPattern(x: Extraction, pattern: number, access: SymbolPath, flags: UseFlag, depth: number): void {
  const { tree } = x;
  const kind = tree.kinds[pattern];
  if (depth >= MAX_DEPTH || access.path.length === MAX_PATH_LENGTH) x.use(pattern, access, flags);
  else if (kind === Kind.BindingIdentifier) bindName(x, pattern, access, flags, depth);
  else if (kind === Kind.AssignmentPattern) bindPattern(x, pattern + 1, access, flags, depth + 1);
  else if (kind === Kind.ObjectPattern) bindProperties(x, pattern, access, flags, depth);
  else x.use(pattern, access, flags);
}

function bindProperties(x: Extraction, pattern: number, access: SymbolPath, flags: UseFlag, depth: number): void {
  const { tree } = x;
  if (tree.subtreeEnds[pattern] === pattern + 1) x.use(pattern, access, flags | UseFlag.Contained);
  for (let property = pattern + 1; property < tree.subtreeEnds[pattern]; property = tree.subtreeEnds[property]) {
    const key = property + 1;
    if (tree.kinds[property] !== Kind.BindingProperty) x.use(property, access, flags);
    else if (!isFixedName(tree, key)) x.use(property, access, flags | UseFlag.Computed);
    else bindPattern(x, tree.subtreeEnds[key], x.extend(access, key), flags, depth + 1);
  }
}

function bindName(x: Extraction, name: number, access: SymbolPath, flags: UseFlag, depth: number): void {
  const { tree, scopes } = x;
  const binding = scopes.bindingAt(name)!;
  if (binding.symbol === NONE) {
    const isFollowed = followReferences(x, binding, access, flags, depth);
    x.use(name, access, isFollowed ? flags | UseFlag.Contained : flags);
  } else if (scopes.isConstant(binding) && tree.kinds[tree.parents[name]] !== Kind.AssignmentPattern) {
    holdAsAlias(x, binding.symbol, access, flags);
  } else x.use(name, access, flags | UseFlag.Returned);
}
