import { NO_NODE, PROGRAM } from '../syntax/tree.ts';
import type { Extraction } from './extraction.ts';
import { MODULE_BODY, NONE, SymbolFlag, type SymbolFacts } from './module-facts.ts';

/** For each top-level symbol, the others that it or its members use. */
type Needs = readonly (readonly number[] | undefined)[];

/**
 * The top-level symbols that the file neither exports nor uses, and those that only use each other. What such a
 * symbol alone uses is left out: it goes when its user does.
 */
export function findUnusedSymbols(x: Extraction): Set<number> {
  const { symbols, exports } = x.facts;
  const tops = topsOf(symbols);
  const needs = needsOf(symbols, tops);
  const isUsed = new Uint8Array(symbols.length);
  for (const needed of needs) if (needed) for (const symbol of needed) isUsed[symbol] = 1;
  const roots = [MODULE_BODY, ...x.exportedSymbols, ...exports.map(({ symbol }) => symbol)];
  for (const symbol of roots) isUsed[symbol] = 1;

  const unused = new Set<number>();
  symbols.forEach(({ parent, flags }, symbol) => {
    if (parent === NONE && !isUsed[symbol]) unused.add(symbol);
    else if (parent === NONE && flags & SymbolFlag.Effects) roots.push(symbol);
  });
  const isReached = reachFrom([...roots, ...unused], needs);
  for (let symbol = 0; symbol < symbols.length; symbol++) {
    if (tops[symbol] === symbol && !isReached[symbol] && symbols[symbol].kind !== 'import') unused.add(symbol);
  }
  if (unused.size > 0) dropReferenced(x, unused, tops);
  return unused;
}

function topsOf(symbols: readonly SymbolFacts[]): number[] {
  const tops: number[] = [];
  for (const { parent } of symbols) tops.push(parent === NONE ? tops.length : tops[parent]);
  return tops;
}

function needsOf(symbols: readonly SymbolFacts[], tops: readonly number[]): Needs {
  const needs: (number[] | undefined)[] = symbols.map(() => undefined);
  for (let owner = 0; owner < symbols.length; owner++) {
    const top = tops[owner];
    for (const { symbol } of symbols[owner].uses) if (tops[symbol] !== top) (needs[top] ??= []).push(tops[symbol]);
  }
  return needs;
}

function reachFrom(pending: number[], needs: Needs): Uint8Array {
  const isReached = new Uint8Array(needs.length);
  for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
    if (symbol === NONE || isReached[symbol]) continue;
    isReached[symbol] = 1;
    for (const needed of needs[symbol] ?? []) pending.push(needed);
  }
  return isReached;
}

/** Some references make no use, such as the callee of a `require` that `createRequire` made. */
function dropReferenced({ scopes, owners, facts }: Extraction, unused: Set<number>, tops: readonly number[]): void {
  for (const { scope, symbol, lastReference } of scopes.bindings) {
    if (scope !== PROGRAM || !unused.has(symbol)) continue;
    for (let node = lastReference; node !== NO_NODE; node = scopes.referenceBefore(node)) {
      const user = tops[owners[node]];
      // `const server = listen(() => server.address())` runs whether or not anything uses it.
      const runs = facts.symbols[user].kind === 'variable' && facts.symbols[user].flags & SymbolFlag.Effects;
      if (runs || !unused.has(user)) unused.delete(symbol);
    }
  }
}
