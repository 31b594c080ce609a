import type { RuleContext } from '../../analysis/rule.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { remember } from '../../project/remember.ts';

function indexMentions(context: RuleContext): Map<number, Module[]> {
  const index = new Map<number, Module[]>();
  for (const module of context.shared(buildGraph).sources) {
    for (const hash of module.facts.mentions) remember(index, hash, () => []).push(module);
  }
  return index;
}

/** The sources, live or not, that may have a word as a whole string. */
export function quotersOf(context: RuleContext, word: string): readonly Module[] {
  return context.shared(indexMentions).get(hashName(word)) ?? [];
}
