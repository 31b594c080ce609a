// The members of a class that is a symbol, and what classes and interfaces inherit from.
import { Field, Flag, Kind, NO_NODE, type Tree } from '../syntax/tree.ts';
import { tagsBefore } from './doc-tags.ts';
import { dottedName, nameOf } from './expressions.ts';
import { type Extraction, NodeMark } from './extraction.ts';
import { EMPTY } from './facts-builder.ts';
import { symbolAt } from './globals.ts';
import { type Heritage, NONE, SymbolFlag, type SymbolKind } from './module-facts.ts';

/** Code that runs unasked, and the symbol that has effects if the code has. */
export interface Evaluation {
  readonly node: number;
  readonly symbol: number;
  /** The expression whose value the symbol holds for good, if there is one. */
  readonly value?: number;
}

export function declareClassMembers(x: Extraction, node: number, parent: number, evaluations: Evaluation[]): void {
  const { tree } = x;
  x.classes.set(node, parent);
  x.facts.symbols[parent].decorators = decoratorsOf(tree, node);
  evaluations.push({ node, symbol: parent });
  const declared = new Map<string, number>();
  for (const member of tree.children(tree.child(node, Field.Body), Field.Body)) {
    if (tree.variant(member) === 'constructor') {
      declareParameterProperties(x, member, parent);
      continue;
    }
    const key = tree.child(member, Field.Key);
    if (key === NO_NODE || tree.kinds[key] === Kind.PrivateIdentifier || tree.isComputed(member)) continue;
    const identity = `${tree.has(member, Flag.Static)} ${nameOf(tree, key)}`;
    const symbol = declared.get(identity) ?? x.addSymbol(key, memberKindOf(tree, member), parent);
    declared.set(identity, symbol);
    describeMember(x, member, symbol);
    x.own(member, symbol);
    const value = tree.child(member, Field.Value);
    if (value === NO_NODE || tree.kinds[member] === Kind.MethodDefinition) continue;
    x.marks[value] |= NodeMark.Initial;
    evaluations.push({ node: value, symbol, value });
  }
}

/** Makes a class of a symbol whose only value is a class expression, as in `const A = class {}`. */
export function adoptClassExpression(x: Extraction, value: number, symbol: number, evaluations: Evaluation[]): void {
  if (x.tree.kinds[value] !== Kind.Class) return;
  x.facts.symbols[symbol].kind = 'class';
  const ownName = x.tree.child(value, Field.Id);
  const binding = ownName === NO_NODE ? undefined : x.scopes.bindingAt(ownName);
  if (binding) binding.symbol = symbol;
  declareClassMembers(x, value, symbol, evaluations);
}

function memberKindOf(tree: Tree, member: number): SymbolKind {
  if (tree.kinds[member] !== Kind.MethodDefinition) return 'field';
  return tree.variant(member) === 'method' ? 'method' : 'accessor';
}

function declareParameterProperties(x: Extraction, constructor: number, parent: number): void {
  const { tree } = x;
  const parameters = tree.child(tree.child(constructor, Field.Value), Field.Params);
  for (const parameter of tree.children(parameters, Field.Items)) {
    const hasModifier = tree.has(parameter, Flag.Readonly) || tree.has(parameter, Flag.Override);
    if (!hasModifier && tree.accessibility(parameter) === '') continue;
    const symbol = x.addSymbol(tree.child(parameter, Field.Pattern), 'field', parent);
    describeMember(x, parameter, symbol);
    x.facts.symbols[symbol].flags |= SymbolFlag.Parameter;
  }
}

function describeMember({ tree, facts }: Extraction, member: number, index: number): void {
  const symbol = facts.symbols[index];
  symbol.flags |= modifiersOf(tree, member) | (facts.symbols[symbol.parent].flags & SymbolFlag.Ambient);
  const decorators =
    tree.kinds[member] === Kind.MethodDefinition ? methodDecoratorsOf(tree, member) : decoratorsOf(tree, member);
  if (decorators.length > 0) symbol.decorators = [...symbol.decorators, ...decorators];
  const tags = tagsBefore(tree, tree.starts[member]);
  if (tags.length > 0) symbol.tags = [...symbol.tags, ...tags];
}

function modifiersOf(tree: Tree, member: number): SymbolFlag {
  const accessibility = tree.accessibility(member);
  let flags = SymbolFlag.None;
  if (accessibility === 'private') flags |= SymbolFlag.Private;
  if (accessibility === 'protected') flags |= SymbolFlag.Protected;
  if (tree.has(member, Flag.Static)) flags |= SymbolFlag.Static;
  if (tree.has(member, Flag.Override)) flags |= SymbolFlag.Override;
  if (tree.has(member, Flag.Declare)) flags |= SymbolFlag.Ambient;
  if (tree.estreeType(member).startsWith('TSAbstract')) flags |= SymbolFlag.Abstract;
  return flags;
}

/** The decorator of a parameter is told of the method too. */
function methodDecoratorsOf(tree: Tree, method: number): readonly string[] {
  const own = decoratorsOf(tree, method);
  const parameters = tree.child(tree.child(method, Field.Value), Field.Params);
  for (let node = parameters; own.length === 0 && node < tree.subtreeEnds[parameters]; node++) {
    if (tree.kinds[node] === Kind.Decorator) return decoratorsOf(tree, tree.parents[node]);
  }
  return own;
}

function decoratorsOf(tree: Tree, node: number): readonly string[] {
  if (tree.kinds[node + 1] !== Kind.Decorator) return EMPTY;
  return tree.children(node, Field.Decorators).map((decorator) => {
    const isCall = tree.kinds[decorator + 1] === Kind.CallExpression;
    const { root, path } = dottedName(tree, decorator + (isCall ? 2 : 1));
    return [tree.kinds[root] === Kind.IdentifierReference ? tree.source(root) : '', ...path].join('.');
  });
}

export function recordHeritage(x: Extraction): void {
  const { tree } = x;
  for (const [node, symbol] of x.classes) {
    const base = tree.child(node, Field.SuperClass);
    if (base !== NO_NODE) inherit(x, symbol, 'extends', base);
    for (const clause of tree.children(node, Field.Implements)) inherit(x, symbol, 'implements', clause + 1);
  }
  for (const clause of x.nodes.nodesOf(Kind.TSInterfaceHeritage)) {
    const symbol = x.scopes.bindingAt(tree.parents[clause] + 1)?.symbol ?? NONE;
    if (symbol === NONE) continue;
    // An interface that merges into a class gives it no code.
    inherit(x, symbol, x.facts.symbols[symbol].kind === 'class' ? 'implements' : 'extends', clause + 1);
  }
}

function inherit(x: Extraction, heir: number, relation: Heritage['relation'], expression: number): void {
  const { root, path } = dottedName(x.tree, expression);
  const isNamed = x.tree.kinds[root] === Kind.IdentifierReference;
  const name = path.at(-1) ?? (isNamed ? x.tree.source(root) : '');
  const symbol = x.facts.symbols[heir];
  symbol.heritage = [...symbol.heritage, { relation, symbol: isNamed ? symbolAt(x, root) : NONE, path, name }];
}
