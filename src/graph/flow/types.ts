// The types in which a class may lose a member unnoticed. Any other type that is made from it may spell out its keys.
import { dottedName, isWrapper } from '../../extract/module/expressions.ts';
import { NONE, UseFlag } from '../../extract/module/module-facts.ts';
import { Field, Kind, NO_NODE, type Tree } from '../../extract/syntax/tree.ts';
import type { Graph } from '../graph.ts';
import { type Declaration, declarationsOf } from '../reference-walker.ts';
import { classOfMember, isDecorated } from './class-syntax.ts';
import { NEW, placeOf, type Visit } from './trace.ts';
import { fillPattern, fillVariable, flow } from './visits.ts';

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

interface Named extends Declaration {
  readonly path: readonly string[];
}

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
  else if (tree.kinds[type] !== Kind.TSTypeQuery)
    trace.read(value, NEW, (instance) => assumeInstance({ ...visit, value: instance, node }));
}

/** The compiler takes whatever has the class as its type for an instance, wherever that comes from. */
function assumeInstance(visit: Visit): void {
  const { tree } = visit.file;
  const isBare = (type: number): boolean =>
    tree.kinds[type] === Kind.TSTypeReference && tree.child(type, Field.TypeArguments) === NO_NODE;
  const parts = tree.kinds[visit.node] === Kind.TSUnionType ? tree.children(visit.node, Field.Types) : [visit.node];
  if (!parts.every((part) => isBare(part) || tree.subtreeEnds[part] === part + 1)) return;
  const parent = tree.parents[visit.node];
  const owner = tree.parents[parent];
  if (tree.kinds[parent] !== Kind.TSTypeAnnotation) {
    if (isWrapper(tree.kinds[parent])) flow({ ...visit, node: parent });
  } else if (tree.kinds[owner] === Kind.FormalParameter || tree.kinds[owner] === Kind.VariableDeclarator) {
    fillPattern({
      ...visit,
      node: tree.child(owner, tree.kinds[owner] === Kind.FormalParameter ? Field.Pattern : Field.Id),
    });
  }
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
      return tree.kinds[type] === Kind.NewExpression || isWrapper(tree.kinds[parent]);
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

/** The types that a declared one is made from. With `inParts`, those of its properties too. */
function ingredientsOf({ module, symbol }: Declaration, inParts: boolean): Named[] {
  const { kind, heritage, uses, declaredProperties } = module.facts.symbols[symbol];
  if (kind !== 'type' && kind !== 'interface') return [];
  const hasProperties = kind === 'interface' || declaredProperties.length > 0;
  const named = inParts || !hasProperties ? uses.filter(({ flags }) => flags & UseFlag.Type) : heritage;
  return named.map((each) => ({ module, symbol: each.symbol, path: each.path }));
}

/** Whether a type is declared outside the project, or is made from one that is. */
function isOutside(graph: Graph, type: Named, inParts: boolean): boolean {
  const pending = [type];
  const seen = new Set<number>();
  const isNew = ({ module, symbol }: Declaration): boolean => seen.size < seen.add(module.symbolNode(symbol)).size;
  for (const { module, symbol, path } of pending) {
    const found = symbol === NONE ? [] : declarationsOf(graph, module, symbol, path);
    if (found.length === 0) return true;
    for (const declaration of found.filter(isNew)) pending.push(...ingredientsOf(declaration, inParts));
  }
  return false;
}

/** A value that passes for a type of a package or the platform needs members that no file of the project lists. */
export function checkAnnotation({ trace, value, file }: Visit, annotation: number): void {
  if (annotation === NO_NODE) return;
  const { tree, x, module } = file;
  const inParts = value.kind === 'object';
  // A type that is no symbol, such as a type parameter, is looked through.
  const types = new Set([annotation]);
  for (const type of types) {
    for (const node of referencesIn(tree, type)) {
      const { root, path } = dottedName(tree, node + 1);
      const binding = x.scopes.bindingAt(root);
      if (binding?.symbol === NONE && tree.kinds[binding.declaration] !== Kind.Class) types.add(binding.declaration);
      const isForeign = binding
        ? binding.symbol !== NONE &&
          isOutside(trace.around.files.graph, { module, symbol: binding.symbol, path }, inParts)
        : !CONTAINERS.has(tree.source(root));
      if (isForeign) return trace.escape(value, 'type', placeOf(file, node));
    }
  }
}

function referencesIn({ kinds, subtreeEnds }: Tree, type: number): number[] {
  const references: number[] = [];
  for (let node = type; node < subtreeEnds[type]; node++) {
    if (kinds[node] === Kind.TSTypeReference || kinds[node] === Kind.TSInterfaceHeritage) references.push(node);
  }
  return references;
}
