import type { Rule, RuleContext } from '../../analysis/rule.ts';
import type { SymbolFacts } from '../../extract/module/module-facts.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import type { Observation } from '../../findings/finding.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { findLiveness, isLive } from '../liveness.ts';
import { InView, StoreFlow } from '../vue/store-flow.ts';
import { type Store, storesIn } from '../vue/stores.ts';

/** Pinia's `defineStore`, imported or offered by the framework. */
function definesStore({ facts: { symbols, requests } }: Module): boolean {
  return symbols.some(
    ({ name, kind, request }) =>
      name === 'defineStore' &&
      (kind === 'global' || (kind === 'import' && /^(?:pinia|#imports)$/.test(requests[request].specifier))),
  );
}

function namesReadBy({ propertyReads, uses }: SymbolFacts): number[] {
  const followed = uses.flatMap(({ path, member }) => path.concat(member ?? []));
  return propertyReads.concat(followed.map((name) => hashName(name)));
}

/** For `context.shared`: `hashName` of each name that any code reads on any receiver, or has in a string. */
function findReadNames(context: RuleContext): Set<number> {
  const names = new Set<number>();
  for (const { path, facts } of context.shared(buildGraph).modules) {
    const isUnparsed = facts.symbols.length > 0 && context.factsOf(path).problem !== undefined;
    const words = (isUnparsed && context.project.readText(path)?.match(/[\w$]+/g)) || [];
    const read = [facts.mentions, words.map((word) => hashName(word)), ...facts.symbols.map(namesReadBy)];
    for (const hashes of read) for (const hash of hashes) names.add(hash);
  }
  return names;
}

function observeStore(context: RuleContext, flow: StoreFlow, module: Module, store: Store): Observation[] {
  const { marks } = context.shared(findLiveness).reachability;
  const symbol = module.facts.symbols.findIndex(({ name }) => name === store.hook);
  // A store that is dead as a whole is reported as such.
  if (!isLive(marks.reachOf(module.symbolNode(symbol)))) return [];
  const unread = store.members.filter(({ name }) => !context.shared(findReadNames).has(hashName(name)));
  const view = unread.length > 0 ? flow.viewOf(module, store) : InView.Nothing;
  return unread
    .filter(({ isState }) => view >= (isState ? InView.All : InView.AllButState))
    .map(({ name, node }) => ({
      ...context.placeOf(module.path, node.start, node.end),
      parent: store.hook,
      name,
      message: `Nothing reads ${name} from ${store.hook}`,
      confidence: 'safe',
      evidence: ['The store is only read by name, and no code reads this one'],
      actions: [{ type: 'remove-member', description: 'Take it out of the store', autoFixable: false }],
    }));
}

export const unusedStoreMember: Rule = {
  id: 'unused-store-member',
  analysis: 'dead-code',
  title: 'Unused store members',
  severity: 'warn',
  summary: 'Nothing reads this state, getter or action of a Pinia store.',
  why: 'A store is shared by the whole application, so each member looks as if something relied on it.',
  remedy: 'Delete it. If a setup store uses it inside, leave it out of what the store returns.',
  blindSpots: [
    'A store is not judged when it is published, passed on or indexed with a variable.',
    'A read of the same name on any other object counts as a use.',
  ],
  example: "export const useCart = defineStore('cart', {\n  actions: { empty() {} }, // nothing calls empty\n});",
  flag: 'unused-store-members',
  needs: ['module'],
  check(context) {
    const flow = new StoreFlow(context);
    const { running } = context.shared(findLiveness);
    return running.filter(definesStore).flatMap((module) => {
      const script = context.factsOf(module.path).origin === 'written' ? flow.scriptOf(module) : undefined;
      return script ? storesIn(script).flatMap((store) => observeStore(context, flow, module, store)) : [];
    });
  },
};
