// The types in which a class may lose a member unnoticed. Any other type that is made from it may spell out its keys.
import { dottedName } from '../../extract/module/expressions.ts';
import { NONE, UseFlag } from '../../extract/module/module-facts.ts';
import { Field, Kind, NO_NODE, type Tree } from '../../extract/syntax/tree.ts';
import type { Graph } from '../graph.ts';
import type { Module } from '../module.ts';
import { declarationsOf } from '../reference-walker.ts';
import { classOfMember, isDecorated } from './class-syntax.ts';
import { placeOf, type Visit } from './trace.ts';
import { fillVariable } from './visits.ts';

/** Generic types that hold their arguments, or pass them on, without asking for any key that is not written out. */
const CONTAINERS = new Set(
  `Array ReadonlyArray Set ReadonlySet WeakSet Map ReadonlyMap WeakMap WeakRef Promise Iterable Record Readonly Partial
  Required Pick Omit NonNullable Awaited InstanceType ReturnType Parameters ConstructorParameters const`.split(/\s+/),
);

/** The types that have their parts' keys, or hold their parts. */
const COMPOSITES = new Set([
  Kind.TSArrayType,
  Kind.TSTupleType,
  Kind.TSNamedTupleMember,
  Kind.TSOptionalType,
  Kind.TSRestType,
  Kind.TSUnionType,
  Kind.TSIntersectionType,
  Kind.TSParenthesizedType,
]);
const MAX_ALIASES = 32;

/** The outermost type that still is, or merely holds, a type. */
function outermost(tree: Tree, type: number): number {
  for (let node = type; ;) {
    const parent = tree.parents[node];
    const kind = tree.kinds[parent];
    const isHeld = kind === Kind.TSTypeParameterInstantiation && CONTAINERS.has(tree.source(tree.parents[parent] + 1));
    if (isHeld) node = tree.parents[parent];
    else if (COMPOSITES.has(kind) || tree.operator(parent) === 'readonly') node = parent;
    else return node;
  }
}

/** `type` is a reference to the value's type, or a `typeof` of it. */
export function followType(visit: Visit, type: number): void {
  const { trace, value, file } = visit;
  const { tree, x } = file;
  // `ReturnType<typeof open>` may be the class, but `keyof typeof registry` says nothing of what the registry holds.
  if (!trace.isSubject(value) && value.kind !== 'function') return;
  const node = outermost(tree, type);
  const parent = tree.parents[node];
  const kind = tree.kinds[parent];
  const isAlias = kind === Kind.TSTypeAliasDeclaration || kind === Kind.TSTypeParameter;
  if (isAlias) fillVariable(visit, x.scopes.bindingAt(parent + 1)!);
  else if (kind === Kind.TSTypeAnnotation && isInMetadata(tree, parent))
    trace.escape(value, 'decorator', placeOf(file, type));
  else if (!isOnlyNamed(tree, node)) trace.escape(value, 'type', placeOf(file, type));
}

function isOnlyNamed(tree: Tree, type: number): boolean {
  const parent = tree.parents[type];
  switch (tree.kinds[parent]) {
    case Kind.TSTypeAnnotation:
      // `pet is Cat` leaves `never` once the other classes have all that `Cat` has.
      return tree.kinds[tree.parents[parent]] !== Kind.TSTypePredicate;
    case Kind.TSIndexedAccessType:
      return type === parent + 1 && tree.kinds[tree.subtreeEnds[type]] === Kind.TSLiteralType;
    default:
      // `new Map<string, Cart>()` is no type itself.
      return tree.kinds[type] === Kind.NewExpression || tree.fields[type] === Field.TypeAnnotation;
  }
}

/** With `emitDecoratorMetadata`, the decorator of a member or a parameter is given the classes that its types name. */
function isInMetadata(tree: Tree, annotation: number): boolean {
  let member = tree.parents[annotation];
  if (tree.kinds[member] === Kind.FormalParameter) {
    if (isDecorated(tree, member)) return true;
    member = tree.parents[tree.parents[member]];
  }
  if (tree.kinds[member] === Kind.Function) member = tree.parents[member];
  if (tree.kinds[tree.parents[member]] !== Kind.ClassBody) return false;
  return isDecorated(tree, tree.variant(member) === 'constructor' ? classOfMember(tree, member) : member);
}

/** Whether a type is declared outside the project, or is made from one that is. */
function isOutside(graph: Graph, module: Module, symbol: number, path: readonly string[]): boolean {
  const pending = [{ module, symbol, path }];
  for (const named of pending) {
    const found = named.symbol === NONE ? [] : declarationsOf(graph, named.module, named.symbol, named.path);
    if (found.length === 0 || pending.length > MAX_ALIASES) return true;
    for (const declaration of found) {
      const { kind, heritage, uses, declaredProperties } = declaration.module.facts.symbols[declaration.symbol];
      const isAlias = kind === 'type' && declaredProperties.length === 0;
      const parts = isAlias ? uses.filter(({ flags }) => flags & UseFlag.Type) : kind === 'interface' ? heritage : [];
      pending.push(...parts.map((part) => ({ module: declaration.module, symbol: part.symbol, path: part.path })));
    }
  }
  return false;
}

/** A value that passes for a type of a package or the platform needs members that no file of the project lists. */
export function checkAnnotation({ trace, value, file }: Visit, annotation: number): void {
  const { tree, x, module } = file;
  for (let node = annotation; node !== NO_NODE && node < tree.subtreeEnds[annotation]; node++) {
    if (tree.kinds[node] !== Kind.TSTypeReference) continue;
    const { root, path } = dottedName(tree, node + 1);
    const symbol = x.scopes.bindingAt(root)?.symbol;
    const isForeign =
      symbol === undefined
        ? !CONTAINERS.has(tree.source(root))
        : symbol !== NONE && isOutside(trace.around.files.graph, module, symbol, path);
    if (isForeign) trace.escape(value, 'type', placeOf(file, node));
  }
}
