import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import type { Reachability } from '../../graph/reachability.ts';

/** For each wanted hash, the files that may be live and have it in a string, or wherever `hashesOf` looks. */
export function findMentions(
  reachability: Reachability,
  wanted: ReadonlySet<number>,
  hashesOf = (module: Module): readonly number[] => module.facts.mentions,
): Map<number, Module[]> {
  const found = new Map<number, Module[]>();
  for (const module of wanted.size === 0 ? [] : reachability.graph.sources) {
    if (reachability.reachOf(module) >= Reach.Dead) continue;
    for (const hash of hashesOf(module)) {
      if (!wanted.has(hash)) continue;
      if (found.has(hash)) found.get(hash)!.push(module);
      else found.set(hash, [module]);
    }
  }
  return found;
}
