// Types are structural, so the compiler may need a member that nothing reads.
import { NONE, type SymbolFacts, SymbolFlag } from '../../../extract/module/module-facts.ts';
import { hashName } from '../../../extract/module/name-hash.ts';
import { isClassMember } from '../../../graph/called-members.ts';
import type { ClassUsage } from '../../../graph/class-usage.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { type Access, type Declaration, ReferenceWalker } from '../../../graph/reference-walker.ts';
import { remember } from '../../../project/remember.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { cite, offsetOfKey } from '../places.ts';
import { findUnreadNames, type UnreadMember } from './unread.ts';

/** By the hash of an unread name. The compiler checks dead code too, so all files count. */
interface Spellings {
  readonly inTypes: Map<number, Declaration>;
  readonly inLiterals: Map<number, Module>;
  /** The members of classes. */
  readonly namesakes: Map<number, Declaration[]>;
}

function findSpellings(inquiry: Inquiry): Spellings {
  const wanted = inquiry.shared(findUnreadNames);
  const found: Spellings = { inTypes: new Map(), inLiterals: new Map(), namesakes: new Map() };
  for (const module of inquiry.reachability.graph.sources) {
    const { symbols, literalKeys } = module.facts;
    for (const hash of literalKeys) if (wanted.has(hash)) remember(found.inLiterals, hash, () => module);
    symbols.forEach((each, symbol) => {
      for (const hash of each.declaredProperties)
        if (wanted.has(hash)) remember(found.inTypes, hash, () => ({ module, symbol }));
      const hash = isClassMember(each) ? hashName(each.name) : NONE;
      if (wanted.has(hash)) remember(found.namesakes, hash, () => []).push({ module, symbol });
    });
  }
  return found;
}

/** Code that does not run may stay all the same, and pass an instance or name its class as a type. */
function findTyping({ reachability: { graph, marks, classes } }: Inquiry): ClassUsage {
  const arrive = (module: Module, symbol: number, access: Access): void => {
    if (module.facts.symbols[symbol].kind === 'class') classes.noteTyping({ module, symbol }, access);
  };
  const walker = new ReferenceWalker(graph, { arrive, pass: () => {}, leave: () => {} });
  for (const module of graph.sources) {
    const idle = module.facts.symbols.filter((_, symbol) => marks.reachOf(module.symbolNode(symbol)) > Reach.Kept);
    for (const use of idle.flatMap(({ uses }) => uses)) walker.symbol(module, use.symbol, use);
  }
  return classes;
}

/** A member of an unrelated class that a type names, and for which this class may stand in. */
function findNamesake({ module, member }: UnreadMember, inquiry: Inquiry): Declaration | undefined {
  const classes = inquiry.shared(findTyping);
  const family = classes.families.familyOf({ module, symbol: member.parent });
  return inquiry
    .shared(findSpellings)
    .namesakes.get(hashName(member.name))
    ?.find((other) => {
      const { parent, flags } = other.module.facts.symbols[other.symbol];
      const owner = { module: other.module, symbol: parent };
      return (
        !(flags & SymbolFlag.Private) && classes.families.familyOf(owner) !== family && classes.isNamedAsType(owner)
      );
    });
}

function findSpelling(unread: UnreadMember, inquiry: Inquiry): string | undefined {
  const { context } = inquiry;
  const { name } = unread.member;
  const { inTypes, inLiterals } = inquiry.shared(findSpellings);
  const keyIn = ({ path }: Module, from = 0): string =>
    cite(context, path, offsetOfKey(context.project.readText(path) ?? '', name, from));
  const startOf = ({ module, symbol }: Declaration): number => module.facts.symbols[symbol].start;
  const type = inTypes.get(hashName(name)) ?? findNamesake(unread, inquiry);
  if (type) return `${keyIn(type.module, startOf(type))} declares ${name} in a type that may require it`;
  const literal = inLiterals.get(hashName(name));
  const from = literal === unread.module ? unread.member.end : 0;
  return literal && `${keyIn(literal, from)} has ${name} in an object that may stand in for the class`;
}

/** A class with a private member is told from others of its shape. Without its last one, it no longer is. */
function isOnlyMark({ module, member }: UnreadMember, inquiry: Inquiry): boolean {
  const isHidden = ({ flags }: SymbolFacts): boolean => (flags & (SymbolFlag.Private | SymbolFlag.Protected)) !== 0;
  if (member.kind !== 'field' || !isHidden(member) || member.flags & (SymbolFlag.Parameter | SymbolFlag.Static))
    return false;
  const members = module.membersOf(member.parent).map((each) => module.facts.symbols[each]);
  return (
    members.filter(isHidden).length === 1 && inquiry.shared(findTyping).isNamedAsType({ module, symbol: member.parent })
  );
}

/** A namespace without a value is only a type, which no expression and no import that is kept verbatim can name. */
export function lastValueOfNamespace({ module, member, owner }: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const { context, reachability } = inquiry;
  const isValue = ({ kind }: SymbolFacts): boolean => kind !== 'interface' && kind !== 'type';
  if (owner.kind !== 'namespace' || !isValue(member)) return undefined;
  const isLive = (each: number): boolean => reachability.marks.reachOf(module.symbolNode(each)) <= Reach.Kept;
  if (module.membersOf(member.parent).some((each) => isValue(module.facts.symbols[each]) && isLive(each)))
    return undefined;
  return unlikely(
    `${cite(context, module.path, owner.start)} would be only a type without it, and may be used as a value`,
  );
}

export function spelledByType(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const { module, member, owner } = unread;
  const { context } = inquiry;
  if (/^_(?:_|$)|brand$/i.test(member.name)) {
    return doubtful(
      `${cite(context, module.path, member.start)} names it like a brand, which exists only to tell types apart`,
    );
  }
  if (isOnlyMark(unread, inquiry))
    return unlikely(`${cite(context, module.path, member.start)} is all that makes ${owner.name} a type of its own`);
  if (owner.tags.includes('implements') && !(member.flags & SymbolFlag.Static)) {
    return doubtful(`${cite(context, module.path, owner.start)} has an @implements tag, and that type may require it`);
  }
  if (member.flags & SymbolFlag.Private || !inquiry.shared(findTyping).meetsTypes({ module, symbol: member.parent }))
    return undefined;
  const reason = findSpelling(unread, inquiry);
  return reason === undefined ? undefined : unlikely(reason);
}
