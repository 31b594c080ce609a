// The names that nothing in their file refers to. Few files have any, so each test starts with its cheapest part.
import { Field, Flag, Kind, NO_NODE, PROGRAM, type Tree } from '../syntax/tree.ts';
import type { Binding } from './bindings.ts';
import { Effect, effectOf } from './effects.ts';
import { hashOf } from './expressions.ts';
import type { Extraction } from './extraction.ts';
import { MODULE_BODY, NONE, SymbolFlag, type UnusedLocal } from './module-facts.ts';
import { recordUnusedPrivateMembers } from './unused-private-members.ts';
import { findUnusedSymbols } from './unused-symbols.ts';

export function recordUnusedLocals(x: Extraction): void {
  if (x.isDeclarationFile || x.hasEval || x.nodes.has(Kind.WithStatement) || x.format === 'document') return;
  // The top-level names of a script are globals.
  const unused = x.format === 'script' ? new Set<number>() : findUnusedSymbols(x);
  for (const binding of x.scopes.bindings) {
    const isUnused = binding.scope === PROGRAM ? unused.delete(binding.symbol) : isUnusedInside(x, binding);
    if (isUnused) record(x, binding);
  }
  recordUnusedPrivateMembers(x);
}

function record(x: Extraction, binding: Binding): void {
  const { tree } = x;
  const kind = kindOf(x, binding);
  if (kind === undefined || isPartOfRest(tree, binding) || isAmbient(tree, binding)) return;
  const name = tree.source(binding.node);
  if (binding.scope !== PROGRAM && hasHiddenUse(x, binding, name)) return;
  x.facts.unusedLocals.push({
    name,
    kind,
    symbol: binding.symbol === MODULE_BODY ? NONE : binding.symbol,
    hasEffects: mayHaveEffects(x, binding),
    start: tree.starts[binding.node],
    end: tree.ends[binding.node],
  });
}

/** A function or a type that only names itself is unused too. */
function isUnusedInside({ tree, scopes, facts }: Extraction, binding: Binding): boolean {
  const { declaration, symbol } = binding;
  if (binding.lastReference >= tree.subtreeEnds[declaration] || binding.isRedeclared) return false;
  if (tree.kinds[declaration] === Kind.VariableDeclarator && binding.lastReference !== NO_NODE) return false;
  for (let node = binding.lastReference; node !== NO_NODE; node = scopes.referenceBefore(node)) {
    if (node < declaration) return false;
  }
  return symbol === NONE || !(facts.symbols[symbol].flags & SymbolFlag.Exported);
}

/** Undefined for what cannot simply go: a parameter, a loop's variable, a resource, a decorated class. */
function kindOf(x: Extraction, binding: Binding): UnusedLocal['kind'] | undefined {
  const { tree } = x;
  const { declaration } = binding;
  if (binding.scope === declaration) return undefined;
  switch (tree.kinds[declaration]) {
    case Kind.VariableDeclarator:
      if (!isPlainStatement(tree, tree.parents[declaration])) return undefined;
      return isRequired(x, binding.symbol) ? 'import' : 'variable';
    case Kind.Function:
      return 'function';
    case Kind.Class:
      return contains(tree, declaration, Kind.Decorator) ? undefined : 'class';
    case Kind.TSEnumDeclaration:
    case Kind.TSInterfaceDeclaration:
    case Kind.TSTypeAliasDeclaration:
      return 'type';
    case Kind.ImportSpecifier:
    case Kind.ImportDefaultSpecifier:
    case Kind.ImportNamespaceSpecifier:
    case Kind.TSImportEqualsDeclaration:
      return 'import';
    default:
      return undefined;
  }
}

function isRequired({ facts }: Extraction, symbol: number): boolean {
  const alias = facts.symbols[symbol]?.alias;
  return alias !== undefined && facts.symbols[alias.symbol].kind === 'import' && !facts.symbols[alias.symbol].name;
}

function isPlainStatement(tree: Tree, declaration: number): boolean {
  const field = tree.fields[declaration];
  return field !== Field.Left && field !== Field.Init && !tree.variant(declaration).endsWith('using');
}

/** `const { secret, ...rest } = user` names `secret` to leave it out. */
function isPartOfRest({ kinds, parents, subtreeEnds }: Tree, { node, declaration }: Binding): boolean {
  for (let part = node; part > declaration; part = parents[part]) {
    if (kinds[part] !== Kind.BindingProperty) continue;
    for (let next = part; next < subtreeEnds[parents[part]]; next = subtreeEnds[next]) {
      if (kinds[next] === Kind.BindingRestElement) return true;
    }
  }
  return false;
}

function isAmbient(tree: Tree, { declaration }: Binding): boolean {
  for (let node = declaration; node > PROGRAM; node = tree.parents[node]) {
    const kind = tree.kinds[node];
    if (kind === Kind.TSGlobalDeclaration || kind === Kind.TSExternalModuleDeclaration) return true;
    if (tree.has(node, Flag.Declare)) return true;
  }
  return false;
}

/** A merged declaration, a function that sloppy code calls outside its block, a JSX factory or directive, or a JSDoc type. */
function hasHiddenUse({ tree, scopes, facts, directives }: Extraction, binding: Binding, name: string): boolean {
  const { hash, scope, shadowed, nextInScope } = binding;
  if (shadowed?.scope === scope || directives.has(name)) return true;
  for (let link = nextInScope; link !== 0; link = scopes.bindings[link - 1].nextInScope) {
    if (scopes.bindings[link - 1].hash === hash) return true;
  }
  const isHoisted = tree.kinds[binding.declaration] === Kind.Function && tree.kinds[scope] !== Kind.FunctionBody;
  if (isHoisted && (shadowed || scopes.unresolved.some((node) => hashOf(tree, node) === hash))) return true;
  const code = tree.source(scope);
  if (facts.hasJsx && (/^(?:React|h|Fragment)$/.test(name) || /@jsx(?:Frag)?\s/.test(tree.text))) return true;
  return code.includes('/**') && isInDocType(code, name);
}

function isInDocType(code: string, name: string): boolean {
  return (code.match(/@\w+\s+\{.*\}|\{@link.*\}/g) ?? []).some((type) => type.split(/[^\w$]+/).includes(name));
}

function contains({ kinds, subtreeEnds }: Tree, root: number, kind: Kind): boolean {
  return kinds.subarray(root, subtreeEnds[root]).includes(kind);
}

function mayHaveEffects(x: Extraction, { declaration, symbol }: Binding): boolean {
  if (symbol === NONE) return effectOf(x, declaration) !== Effect.None;
  return (x.facts.symbols[x.owners[declaration]].flags & (SymbolFlag.Effects | SymbolFlag.Unproven)) !== 0;
}
