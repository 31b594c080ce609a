// Code that picks a module by a computed name tends to pick its methods that way too: `storage[event](page)`.
import { NONE, UseFlag } from '../../extract/module/module-facts.ts';
import type { Graph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { declarationsOf } from '../../graph/reference-walker.ts';
import type { Inquiry } from './doubt.ts';

/** The nodes of what a module exports, and of the classes whose instances it exports. */
function offeredBy(graph: Graph, plugIn: Module): number[] {
  return plugIn.facts.exports
    .filter(({ symbol }) => symbol !== NONE)
    .flatMap(({ symbol }) => {
      const { kind, uses } = plugIn.facts.symbols[symbol];
      const held = kind === 'variable' ? uses.filter(({ flags }) => flags & UseFlag.Instance) : [];
      return [{ symbol, path: [] }, ...held];
    })
    .flatMap(({ symbol, path }) => declarationsOf(graph, plugIn, symbol, path))
    .map(({ module, symbol }) => module.symbolNode(symbol));
}

/** By node, the file that loads it by a computed name. */
export function findPlugIns({ reachability: { graph } }: Inquiry): Map<number, string> {
  const loaders = new Map<Module, string>();
  for (const module of graph.sources) {
    module.facts.requests.forEach(({ pattern, kind }, request) => {
      if (!pattern?.isComputed || kind !== 'value') return;
      for (const target of graph.linkOf(module, request).targets) loaders.set(target, module.path);
    });
  }
  return new Map([...loaders].flatMap(([plugIn, loader]) => offeredBy(graph, plugIn).map((node) => [node, loader])));
}
