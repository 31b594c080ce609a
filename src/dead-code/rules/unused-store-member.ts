import type { Rule, RuleContext } from '../../analysis/rule.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import { buildGraph } from '../../graph/graph.ts';
import type { Module } from '../../graph/module.ts';
import { findLiveness, isLive } from '../liveness.ts';
import { InView, StoreFlow } from '../vue/store-flow.ts';
import { storesIn } from '../vue/stores.ts';

/** Pinia's `defineStore`, imported or offered by the framework. */
function definesStore({ facts: { symbols, requests } }: Module): boolean {
  return symbols.some(
    ({ name, kind, request }) =>
      name === 'defineStore' &&
      (kind === 'global' || (kind === 'import' && /^(?:pinia|#imports)$/.test(requests[request].specifier))),
  );
}

/** For `context.shared`: `hashName` of each name that any code reads on any receiver, or has in a string. */
function findReadNames(context: RuleContext): Set<number> {
  const names = new Set<number>();
  for (const { path, facts } of context.shared(buildGraph).modules) {
    for (const hash of facts.mentions) names.add(hash);
    for (const { propertyReads, uses } of facts.symbols) {
      for (const hash of propertyReads) names.add(hash);
      for (const use of uses) for (const name of use.path.concat(use.member ?? [])) names.add(hashName(name));
    }
    if (facts.symbols.length === 0 || !context.factsOf(path).problem) continue;
    for (const word of context.project.readText(path)?.match(/[\w$]+/g) ?? []) names.add(hashName(word));
  }
  return names;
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
  *check(context) {
    const { running, reachability } = context.shared(findLiveness);
    const flow = new StoreFlow(context);
    for (const module of running.filter(definesStore)) {
      const script = context.factsOf(module.path).origin === 'written' ? flow.scriptOf(module) : undefined;
      for (const store of script ? storesIn(script) : []) {
        // A store that is dead as a whole is reported as such.
        const symbol = module.facts.symbols.findIndex(({ name }) => name === store.hook);
        if (!isLive(reachability.marks.reachOf(module.symbolNode(symbol)))) continue;
        const unread = store.members.filter(({ name }) => !context.shared(findReadNames).has(hashName(name)));
        const view = unread.length > 0 ? flow.viewOf(module, store) : InView.Nothing;
        for (const { name, node, isState } of unread) {
          if (view < (isState ? InView.All : InView.AllButState)) continue;
          yield {
            ...context.placeOf(module.path, node.start, node.end),
            parent: store.hook,
            name,
            message: `Nothing reads ${name} from ${store.hook}`,
            confidence: 'safe',
            evidence: ['The store is only read by name, and no code reads this one'],
            actions: [{ type: 'remove-member', description: 'Take it out of the store', autoFixable: false }],
          };
        }
      }
    }
  },
};
