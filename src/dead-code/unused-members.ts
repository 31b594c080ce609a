import type { RuleContext } from '../analysis/rule.ts';
import { NONE, SymbolFlag, type SymbolFacts } from '../extract/module/module-facts.ts';
import type { Observation } from '../findings/finding.ts';
import { isInert } from '../graph/inert.ts';
import { findLiveness, isLive } from './liveness.ts';
import { memberRuleOf } from './rule-of.ts';
import { verdictOf } from './verdict.ts';

type MemberRule = ReturnType<typeof memberRuleOf>;

function isJudged(member: SymbolFacts): boolean {
  // An ambient member describes code that is elsewhere.
  if (member.parent === NONE || member.flags & SymbolFlag.Ambient) return false;
  return memberRuleOf(member) !== 'unused-namespace-member' || (member.flags & SymbolFlag.Exported) !== 0;
}

/** For `context.shared`: the members of live classes, enums and namespaces that nothing reads, by rule. */
export function findUnusedMembers(context: RuleContext): Record<MemberRule, Observation[]> {
  const { reachability, running } = context.shared(findLiveness);
  const { graph, marks, reads } = reachability;
  const found: Record<MemberRule, Observation[]> = {
    'unused-class-member': [],
    'unused-enum-member': [],
    'unused-namespace-member': [],
  };
  for (const module of running) {
    const { symbols } = module.facts;
    if (context.factsOf(module.path).origin !== 'written') continue;
    symbols.forEach((member, symbol) => {
      const node = module.symbolNode(symbol);
      if (!isJudged(member) || isLive(reads.reachOf(node))) return;
      if (!isLive(marks.reachOf(module.symbolNode(member.parent)))) return;
      const parent = symbols[member.parent].name || 'default';
      const autoFixable = isInert(graph, module, symbol) && !reachability.texts.has(module);
      found[memberRuleOf(member)].push({
        ...context.placeOf(module.path, member.start, member.end),
        parent,
        name: member.name,
        message: `${parent}.${member.name} is never used`,
        ...verdictOf(graph, reads, node, 'No live code reads this name'),
        actions: [{ type: 'remove-member', description: 'Delete the member', autoFixable }],
      });
    });
  }
  return found;
}
