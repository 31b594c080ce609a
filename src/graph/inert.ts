import { type EarlyRead, NONE, SymbolFlag, type Use, UseFlag } from '../extract/module/module-facts.ts';
import { isNodeBuiltin } from '../project/packages.ts';
import type { Graph } from './graph.ts';
import type { Module } from './module.ts';
import { type Access, type Declaration, declarationsOf, ReferenceWalker } from './reference-walker.ts';

/** Whether reading a property of what a declaration holds runs no code. */
function isPlain({ module, symbol }: Declaration): boolean {
  const { symbols } = module.facts;
  const { kind, flags } = symbols[symbol];
  if (kind === 'variable' || kind === 'field' || kind === 'accessor') return (flags & SymbolFlag.Plain) !== 0;
  const isStaticAccessor = (member: number): boolean =>
    symbols[member].kind === 'accessor' && (symbols[member].flags & SymbolFlag.Static) !== 0;
  return !module.membersOf(symbol).some(isStaticAccessor);
}

function runsNoCode(graph: Graph, from: Module, { symbol, path, isConversion }: EarlyRead): boolean {
  let isObject = false;
  let isOutside = false;
  // With a path left over, it is a property of the object that is converted.
  const arrive = ({ facts }: Module, found: number, rest: Access): void => {
    isObject ||= rest.path.length === 0 && (facts.symbols[found].flags & SymbolFlag.Object) !== 0;
  };
  const walker = new ReferenceWalker(graph, { arrive, pass: () => {}, leave: () => (isOutside = true) });
  walker.symbol(from, symbol, { path, member: undefined, flags: UseFlag.Contained });
  if (isConversion) return !isObject;
  // A package may have a getter that connects or patches something.
  if (isOutside && !isFromNode(from, symbol)) return false;
  return declarationsOf(graph, from, symbol, path).every(isPlain);
}

function isFromNode({ facts: { symbols, requests } }: Module, symbol: number): boolean {
  const { kind, request } = symbols[symbols[symbol].alias?.symbol ?? symbol];
  return kind === 'import' && isNodeBuiltin(requests[request].specifier);
}

const optionalModules = new WeakMap<Graph, Set<Module>>();

/** A module that is loaded in a `try` may be written to throw where it does not fit. */
function isTried(graph: Graph, module: Module): boolean {
  const triedBy = (importer: Module): readonly Module[] =>
    importer.facts.requests.flatMap(({ isOptional, form, pattern }, request) =>
      isOptional && !pattern && (form === 'require' || form === 'dynamic')
        ? graph.linkOf(importer, request).targets
        : [],
    );
  if (!optionalModules.has(graph)) optionalModules.set(graph, new Set(graph.sources.flatMap(triedBy)));
  return optionalModules.get(graph)!.has(module);
}

/** What runs in a namespace or an enum runs with it. An instance field waits for an instance. */
function runsWith({ facts: { symbols } }: Module, { owner }: EarlyRead, symbol: number): boolean {
  let at = owner;
  while (at !== symbol && at !== NONE) at = symbols[at].kind === 'field' ? NONE : symbols[at].parent;
  return at === symbol;
}

/** Whether evaluating a declaration is sure to neither act nor throw, so that nobody can tell when it is gone. */
export function isInert(graph: Graph, module: Module, symbol: number): boolean {
  const { symbols, earlyReads } = module.facts;
  const { kind, flags } = symbols[symbol];
  const mayFail = kind === 'import' || (kind === 'variable' && !(flags & SymbolFlag.Plain));
  if (mayFail && isTried(graph, module)) return false;
  // The names of a pattern share a nameless initializer.
  const isInitializer = ({ symbol: used }: Use): boolean => !symbols[used].name && symbols[used].kind === 'variable';
  const parts = [symbol, ...symbols[symbol].uses.filter(isInitializer).map((use) => use.symbol)];
  return parts.every(
    (part) =>
      !(symbols[part].flags & (SymbolFlag.Effects | SymbolFlag.Unproven)) &&
      earlyReads.every((read) => !runsWith(module, read, part) || runsNoCode(graph, module, read)),
  );
}
