import { MODULE_BODY, type ModuleFacts, NONE, type SymbolFacts } from '../../extract/module/module-facts.ts';
import { groupedBy } from '../../findings/grouping.ts';
import type { Module } from '../../graph/module.ts';

/** A module as its edited text has it, in terms of the graph that was built from the original. */
export interface Revision {
  readonly facts: ModuleFacts;
  /** By symbol, which symbol it was. `NONE` for one that is new. */
  readonly originals: readonly number[];
  /** The nodes of the named symbols and the exports that are gone. */
  readonly lost: readonly number[];
}

/** What no edit changes about a symbol. */
function signatureOf({ requests }: ModuleFacts, { name, kind, request, imported }: SymbolFacts): string {
  return [name, kind === 'global', requests[request]?.specifier, imported].join('\0');
}

export function revise(module: Module, facts: ModuleFacts, originOf: (offset: number) => number | undefined): Revision {
  const { symbols, exports } = module.facts;
  const bySignature = groupedBy([...symbols.keys()], (symbol) => signatureOf(module.facts, symbols[symbol]));
  const originals = [MODULE_BODY];
  for (const symbol of facts.symbols.slice(1)) {
    const parent = symbol.parent === NONE ? NONE : originals[symbol.parent];
    const alike = bySignature.get(signatureOf(facts, symbol))?.filter((each) => symbols[each].parent === parent) ?? [];
    const start = originOf(symbol.start);
    originals.push(alike.find((each) => symbols[each].start === start) ?? alike[0] ?? NONE);
  }
  const kept = new Set(originals);
  const exported = new Set(facts.exports.map(({ name }) => name));
  const lost = [
    ...symbols.flatMap(({ name, kind }, at) =>
      name && kind !== 'global' && !kept.has(at) ? module.symbolNode(at) : [],
    ),
    ...exports.flatMap(({ name }, at) => (exported.has(name) ? [] : module.exportNode(at))),
  ];
  return { facts, originals, lost };
}
