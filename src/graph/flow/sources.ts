// Looks backwards from an expression to where its value is made: which function a call runs, which list a `push` fills.
import type { Binding } from '../../extract/module/bindings.ts';
import { dottedName, isFunction, keyReadFrom, nameOf, unwrap } from '../../extract/module/expressions.ts';
import { NONE, UseFlag } from '../../extract/module/module-facts.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import { originOf } from '../../extract/module/origins.ts';
import { isWritten } from '../../extract/module/scopes.ts';
import { Field, Kind, NO_NODE } from '../../extract/syntax/tree.ts';
import { remember } from '../../project/remember.ts';
import type { ClassFamilies } from '../class-families.ts';
import type { Module } from '../module.ts';
import { ReferenceWalker } from '../reference-walker.ts';
import { classOfMember, isStatic, keyNameOf, memberAround, membersNamed, receiversOf } from './class-syntax.ts';
import type { OpenFile, OpenFiles } from './files.ts';
import { indexNames, type PropertyNames } from './property-names.ts';

/** All the values that one place in the code makes. The place of an `instance` is its class. */
export interface Source {
  readonly kind: 'class' | 'instance' | 'function' | 'object' | 'list' | 'map' | 'pair';
  readonly file: OpenFile;
  readonly node: number;
  /** Only a type says so, and any object of the same shape has that type. */
  readonly isAssumed?: boolean;
}

/** Undefined when the value may come from somewhere that is not in view. */
export type Found = readonly Source[] | undefined;

const MAX_DEPTH = 24;
const MADE_BY = new Map<Kind, Source['kind']>([
  [Kind.Function, 'function'],
  [Kind.ArrowFunctionExpression, 'function'],
  [Kind.Class, 'class'],
  [Kind.ObjectExpression, 'object'],
  [Kind.ArrayExpression, 'list'],
]);
const COLLECTIONS = new Map<string, Source['kind']>([
  [':Map', 'map'],
  [':WeakMap', 'map'],
  [':Set', 'list'],
  [':WeakSet', 'list'],
  [':Array', 'list'],
]);

function all<Item>(items: readonly Item[] | undefined, find: (item: Item) => Found): Found {
  const sources: Source[] = [];
  for (const item of items ?? []) {
    const found = find(item);
    if (!found) return undefined;
    sources.push(...found);
  }
  return items && [...new Set(sources)];
}

function instancesOf(classes: Found): Found {
  return all(classes, (source) => (source.kind === 'class' ? [{ ...source, kind: 'instance' }] : undefined));
}

export class Sources {
  private readonly files: OpenFiles;
  private readonly families: ClassFamilies;
  private readonly known = new Map<OpenFile, Map<number, Found>>();
  private names: PropertyNames | undefined;
  private depth = 0;

  constructor(files: OpenFiles, families: ClassFamilies) {
    this.files = files;
    this.families = families;
  }

  of(file: OpenFile, expression: number): Found {
    const node = unwrap(file.tree, expression);
    const known = remember(this.known, file, () => new Map<number, Found>());
    if (!known.has(node) && this.depth < MAX_DEPTH) {
      // A value that comes from itself is unknown.
      known.set(node, undefined);
      this.depth++;
      known.set(node, this.find(file, node));
      this.depth--;
    }
    return known.get(node);
  }

  /** The classes that a class extends directly. */
  basesOf({ file, node }: Source): Found {
    const base = file.tree.child(node, Field.SuperClass);
    return base === NO_NODE ? [] : all(this.of(file, base), (each) => (each.kind === 'class' ? [each] : undefined));
  }

  private find(file: OpenFile, node: number): Found {
    const { tree } = file;
    const made = MADE_BY.get(tree.kinds[node]);
    if (made) return [{ kind: made, file, node }];
    switch (tree.kinds[node]) {
      case Kind.NullLiteral:
        return [];
      case Kind.AwaitExpression:
        return this.of(file, node + 1);
      case Kind.LogicalExpression:
        return all([node + 1, tree.subtreeEnds[node + 1]], (part) => this.of(file, part));
      case Kind.ConditionalExpression:
        return all([Field.Consequent, Field.Alternate], (field) => this.of(file, tree.child(node, field)));
      case Kind.NewExpression:
        return this.ofConstruction(file, node);
      case Kind.CallExpression:
        return all(this.of(file, node + 1), (callee) => this.ofAnnotation(callee.file, callee.node, Field.ReturnType));
      case Kind.ThisExpression:
      case Kind.Super:
        return this.ofReceiver(file, node);
      default:
        return this.ofName(file, node);
    }
  }

  private ofConstruction(file: OpenFile, node: number): Found {
    const kind = COLLECTIONS.get(originOf(file.x, node + 1));
    return kind ? [{ kind, file, node }] : instancesOf(this.of(file, node + 1));
  }

  private ofReceiver(file: OpenFile, node: number): Found {
    const { tree } = file;
    const member = memberAround(tree, node);
    if (member === NO_NODE) return undefined;
    return [{ kind: isStatic(tree, member) ? 'class' : 'instance', file, node: classOfMember(tree, member) }];
  }

  /** `a`, or `a.b`. */
  private ofName(file: OpenFile, node: number): Found {
    const { tree, x, module } = file;
    const { root, path } = dottedName(tree, node);
    const binding = tree.kinds[root] === Kind.IdentifierReference ? x.scopes.bindingAt(root) : undefined;
    const symbol = module.facts.symbols[binding?.symbol ?? NONE];
    if (binding && (symbol?.kind === 'import' || symbol?.alias)) return this.ofImport(module, binding.symbol, path);
    if (root === node && binding) return this.ofBinding(file, binding);
    if (tree.spells(node, 'undefined')) return [];
    if (tree.kinds[node] !== Kind.StaticMemberExpression && tree.kinds[node] !== Kind.PrivateFieldExpression) {
      return undefined;
    }
    const name = keyNameOf(tree, tree.subtreeEnds[node + 1]);
    return all(this.of(file, node + 1), (holder) => this.ofProperty(holder, name));
  }

  private ofImport(importer: Module, imported: number, path: readonly string[]): Found {
    const arrivals: Found[] = [];
    const arrive = (module: Module, symbol: number, { path: rest }: { path: readonly string[] }): void => {
      const read = (holders: Found, name: string): Found => all(holders, (holder) => this.ofProperty(holder, name));
      arrivals.push(rest.reduce(read, this.ofSymbol(module, symbol)));
    };
    const walker = new ReferenceWalker(this.files.graph, { arrive, pass: () => {}, leave: () => {} });
    walker.symbol(importer, imported, { path, member: undefined, flags: UseFlag.Contained });
    return arrivals.length > 0 ? all(arrivals, (found) => found) : undefined;
  }

  private ofSymbol(module: Module, symbol: number): Found {
    const file = this.files.open(module);
    if (!file) return undefined;
    const value = file.values.get(symbol);
    if (value !== undefined) return this.of(file, value);
    const binding = file.bindingOf(symbol);
    if (binding) return this.ofBinding(file, binding);
    // `export default function () {}`
    const [statement] = file.x.nodes.nodesOf(Kind.ExportDefaultDeclaration);
    return statement !== undefined && file.x.owners[statement] === symbol ? this.of(file, statement + 1) : undefined;
  }

  private ofBinding(file: OpenFile, binding: Binding): Found {
    const { tree } = file;
    const declared = file.twinsOf(binding).filter(({ declaration }) => !isOnlySignature(file, declaration));
    if (declared.length !== 1) return undefined;
    const [{ node, declaration }] = declared;
    const writes = file.referencesTo(binding).filter((reference) => isWritten(tree, reference));
    if (MADE_BY.has(tree.kinds[declaration])) return writes.length === 0 ? this.of(file, declaration) : undefined;
    if (tree.parents[node] !== declaration) return undefined;
    const typed = this.ofAnnotation(file, declaration, Field.TypeAnnotation);
    if (typed || tree.kinds[declaration] !== Kind.VariableDeclarator) return typed;
    const isOfLoop = tree.fields[tree.parents[declaration]] === Field.Left;
    return isOfLoop ? undefined : this.ofValues(file, tree.child(declaration, Field.Init), writes);
  }

  /** What a variable or a field starts with, and all that is assigned to it. */
  private ofValues(file: OpenFile, initial: number, writes: readonly number[]): Found {
    const { tree } = file;
    const isPlain = (target: number): boolean => tree.kinds[tree.parents[target]] === Kind.AssignmentExpression;
    if (!writes.every(isPlain)) return undefined;
    const values = [initial, ...writes.map((target) => tree.subtreeEnds[target])];
    return all(values, (value) => (value === NO_NODE ? [] : this.of(file, value)));
  }

  /** The instances of a project's class, where an annotation is just its name. */
  private ofAnnotation(file: OpenFile, node: number, field: Field): Found {
    const annotation = file.tree.child(node, field);
    if (annotation === NO_NODE || file.tree.kinds[annotation + 1] !== Kind.TSTypeReference) return undefined;
    return instancesOf(this.of(file, annotation + 2))?.map((source) => ({ ...source, isAssumed: true }));
  }

  private ofProperty(holder: Source, name: string): Found {
    const { kind, file, node } = holder;
    const { tree } = file;
    if (this.mayBeReplaced(holder, name)) return undefined;
    if (kind === 'class' || kind === 'instance') {
      const found = all(this.relativesOf(holder), (relative) => this.ofMember(relative, name, kind === 'class'));
      return found?.length ? found : undefined;
    }
    const properties = kind === 'object' ? tree.children(node, Field.Properties) : [];
    const last = properties.findLast(
      (each) => tree.kinds[each] === Kind.SpreadElement || nameOf(tree, each + 1) === name,
    );
    if (last === undefined || tree.kinds[last] === Kind.SpreadElement || tree.variant(last) === 'get') return undefined;
    return this.of(file, tree.child(last, Field.Value));
  }

  /** Whether a property may have a value that the declaration of its holder does not show. */
  private mayBeReplaced({ file, node, isAssumed }: Source, name: string): boolean {
    const hash = hashName(name);
    const { written, inLiterals, classesWith } = (this.names ??= indexNames(this.files.graph));
    if (written.has(hash)) return true;
    if (!isAssumed) return false;
    const symbol = file.x.classes.get(node);
    const family = symbol === undefined ? undefined : this.families.familyOf({ module: file.module, symbol });
    return (
      inLiterals.has(hash) || (classesWith.get(hash) ?? []).some((other) => this.families.familyOf(other) !== family)
    );
  }

  /** The classes that `extends` connects with one, any of which may have the member that is meant. */
  private relativesOf(source: Source): Found {
    const { file, node } = source;
    const symbol = file.x.classes.get(node);
    if (symbol === undefined) return file.tree.child(node, Field.SuperClass) === NO_NODE ? [source] : undefined;
    return all(this.families.familyOf({ module: file.module, symbol }).classes, (relative) => {
      const other = this.files.open(relative.module);
      const found = other?.classNodeOf(relative.symbol) ?? NO_NODE;
      return other && found !== NO_NODE ? [{ kind: source.kind, file: other, node: found }] : undefined;
    });
  }

  private ofMember({ file, node }: Source, name: string, statics: boolean): Found {
    const { tree } = file;
    const members = membersNamed(tree, node, name, statics);
    const typed = members.map((member) => this.ofAnnotation(file, member, Field.TypeAnnotation)).find(Boolean);
    if (typed) return typed;
    const isUnknown = (member: number): boolean =>
      tree.kinds[member] === Kind.FormalParameter || ['get', 'set'].includes(tree.variant(member));
    if (members.some(isUnknown)) return undefined;
    const value = members.length > 0 ? tree.child(members.at(-1)!, Field.Value) : NO_NODE;
    const receivers = receiversOf(tree, node, statics);
    // `Object.assign(this, options)` may replace any field.
    const isAssignedTo = (receiver: number): boolean => tree.spells(tree.parents[receiver] + 1, 'Object.assign');
    const isMethod = members.some((member) => tree.kinds[member] === Kind.MethodDefinition);
    if (!isMethod && !name.startsWith('#') && receivers.some(isAssignedTo)) return undefined;
    const writes = receivers
      .filter((receiver) => readsKey(file, receiver, name) && isWritten(tree, tree.parents[receiver]))
      .map((receiver) => tree.parents[receiver]);
    return this.ofValues(file, value !== NO_NODE && isOnlySignature(file, value) ? NO_NODE : value, writes);
  }
}

function readsKey({ tree }: OpenFile, receiver: number, name: string): boolean {
  const isPrivate = tree.kinds[tree.parents[receiver]] === Kind.PrivateFieldExpression;
  const key = isPrivate ? tree.subtreeEnds[receiver] : keyReadFrom(tree, receiver);
  return key !== NO_NODE && nameOf(tree, key) === name;
}

/** An overload, an abstract method, or a type that shares a value's name. */
function isOnlySignature({ tree }: OpenFile, node: number): boolean {
  const kind = tree.kinds[node];
  if (kind === Kind.TSInterfaceDeclaration || kind === Kind.TSTypeAliasDeclaration) return true;
  return isFunction(tree, node) && tree.child(node, Field.Body) === NO_NODE;
}
