import { NONE, type SymbolFacts } from '../../../extract/module/module-facts.ts';
import { hashName } from '../../../extract/module/name-hash.ts';
import { OpenFiles } from '../../../graph/flow/files.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import type { Inquiry } from '../doubt.ts';

/** A member that nothing reads, of a class, enum or namespace that something does. */
export interface UnreadMember {
  readonly module: Module;
  readonly symbol: number;
  readonly member: SymbolFacts;
  readonly owner: SymbolFacts;
}

export function findUnreadMembers({ reachability: { graph, marks, reads } }: Inquiry): UnreadMember[] {
  const unread: UnreadMember[] = [];
  for (const module of graph.sources) {
    const { symbols } = module.facts;
    symbols.forEach((member, symbol) => {
      if (member.parent === NONE || reads.reachOf(module.symbolNode(symbol)) !== Reach.Never) return;
      if (marks.reachOf(module.symbolNode(member.parent)) === Reach.Never) return;
      unread.push({ module, symbol, member, owner: symbols[member.parent] });
    });
  }
  return unread;
}

export function findUnreadNames(inquiry: Inquiry): Set<number> {
  return new Set(inquiry.shared(findUnreadMembers).map(({ member }) => hashName(member.name)));
}

/** For `inquiry.shared`. Texts are read through the inquiry's context, so a session knows which ones a doubt rests on. */
export function openFiles({ context, reachability }: Inquiry): OpenFiles {
  return new OpenFiles(reachability.graph, (path) => context.project.readText(path));
}
