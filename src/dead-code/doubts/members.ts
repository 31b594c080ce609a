import { NONE, SymbolFlag, type SymbolFacts, UseFlag } from '../../extract/module/module-facts.ts';
import { hashName } from '../../extract/module/name-hash.ts';
import { isClassMember } from '../../graph/called-members.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import { type Cause, type Doubt, doubtful, firstDoubt, type Inquiry, unlikely } from './doubt.ts';
import { findMentions } from './mentions.ts';
import { findPlugIns } from './plug-ins.ts';
import { imitatedInterface } from './stand-ins.ts';
import { readTextFile, type TextFile } from './texts.ts';

/** A member that nothing reads, of a class, enum or namespace that something does. */
interface UnreadMember {
  readonly module: Module;
  readonly symbol: number;
  readonly member: SymbolFacts;
  readonly owner: SymbolFacts;
}

const CLASS_MEMBER_CAUSES: readonly Cause<UnreadMember>[] = [
  inUnparsedText,
  readByComputedKey,
  namedLikeBrand,
  ofStandIn,
  implementsInComment,
  ofPlugIn,
  ofDecoratedClass,
  ofEscapingInstance,
  namedInString,
  declaredByType,
  fieldOfRecord,
];

export function doubtOfMember(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  return firstDoubt(isClassMember(unread.member) ? CLASS_MEMBER_CAUSES : [inUnparsedText], unread, inquiry);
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

function findUnreadNames(inquiry: Inquiry): Set<number> {
  return new Set(inquiry.shared(findUnreadMembers).map(({ member }) => hashName(member.name)));
}

function escapesOf({ module, member }: UnreadMember, { reachability }: Inquiry): UseFlag {
  return reachability.classes.escapesOf({ module, symbol: member.parent });
}

function findUnparsedTexts({ context, reachability }: Inquiry): TextFile[] {
  return reachability.graph.sources
    .filter((module) => reachability.reachOf(module) < Reach.Kept && context.factsOf(module.path).problem)
    .map(({ path }) => readTextFile(context.project, path));
}

function inUnparsedText({ member }: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const file = inquiry.shared(findUnparsedTexts).find(({ text }) => text.includes(member.name));
  return file && doubtful(`${file.path} could not be parsed, and has this name`);
}

function readByComputedKey(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  if (!(escapesOf(unread, inquiry) & UseFlag.Computed)) return undefined;
  return doubtful(`${unread.owner.name} may be read by a computed key`);
}

function namedLikeBrand({ member }: UnreadMember): Doubt | undefined {
  if (!/^_(?:_|$)|brand$/i.test(member.name)) return undefined;
  return doubtful('A member with such a name often exists only to tell types apart');
}

function ofStandIn(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const { module, member, owner } = unread;
  if (!(escapesOf(unread, inquiry) & UseFlag.Instance)) return undefined;
  const names = module.membersOf(member.parent).map((each) => module.facts.symbols[each].name);
  const imitated = imitatedInterface(names, member.name);
  return imitated === undefined ? undefined : doubtful(`${owner.name} looks like ${imitated}, and is passed on`);
}

function implementsInComment({ member, owner }: UnreadMember): Doubt | undefined {
  if (!owner.tags.includes('implements') || member.flags & SymbolFlag.Static) return undefined;
  return doubtful(`${owner.name} has an @implements tag, and that type may require it`);
}

function ofPlugIn({ module, member, owner }: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  if (member.flags & SymbolFlag.Private) return undefined;
  const loader = inquiry.shared(findPlugIns).get(module.symbolNode(member.parent));
  return loader === undefined
    ? undefined
    : doubtful(`${loader} loads ${owner.name} by a computed name, and may read its members so too`);
}

function ofDecoratedClass({ member, owner }: UnreadMember): Doubt | undefined {
  if (owner.decorators.length === 0 || member.kind === 'method') return undefined;
  // Angular's `logger = effect(() => …)`.
  if (member.kind === 'field' && member.flags & SymbolFlag.Effects) {
    return doubtful('The field may be there for the effects of its initializer');
  }
  return member.flags & SymbolFlag.Private ? undefined : unlikely(`The decorator of ${owner.name} may read its fields`);
}

function ofEscapingInstance(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const { member, owner } = unread;
  const [isMethod, isPrivate] = [member.kind === 'method', (member.flags & SymbolFlag.Private) !== 0];
  const escapes = escapesOf(unread, inquiry);
  if (escapes & UseFlag.HandedOut && !(isMethod && isPrivate)) {
    return unlikely(`${owner.name} is handed to code outside the project, which may read it`);
  }
  if (!(escapes & UseFlag.Instance) || isMethod || isPrivate) return undefined;
  return unlikely(`An instance of ${owner.name} is passed on, and may be serialized`);
}

function findNamesInStrings(inquiry: Inquiry): Map<number, Module[]> {
  return findMentions(inquiry.reachability, inquiry.shared(findUnreadNames));
}

function namedInString({ module, member }: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const namers = inquiry.shared(findNamesInStrings).get(hashName(member.name)) ?? [];
  // `new CallExtension(this, 'run')`: beside the class, a method's name is seldom there by chance.
  const isOwn = member.kind === 'method' && namers.includes(module);
  if (isOwn) return doubtful(`${module.path} has "${member.name}" in a string`);
  return namers[0] && unlikely(`${namers[0].path} has "${member.name}" in a string`);
}

function findNamesInTypes(inquiry: Inquiry): Map<number, Module[]> {
  return findMentions(inquiry.reachability, inquiry.shared(findUnreadNames), ({ facts }) =>
    facts.symbols.flatMap((each) => each.declaredProperties),
  );
}

function declaredByType(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const { module, member } = unread;
  const declarer = inquiry.shared(findNamesInTypes).get(hashName(member.name))?.[0];
  if (!declarer || member.flags & SymbolFlag.Private) return undefined;
  const { heritage } = inquiry.reachability.classes.families.lineageOf({ module, symbol: member.parent });
  if (heritage.length === 0 && escapesOf(unread, inquiry) === UseFlag.None) return undefined;
  return unlikely(`A type in ${declarer.path} declares ${member.name}, and may require it`);
}

/** `const page: PageDto = { hasNext }` sets a field without reading it, and stops compiling if the field goes. */
function fieldOfRecord({ module, member, owner }: UnreadMember): Doubt | undefined {
  if (member.flags & (SymbolFlag.Private | SymbolFlag.Protected | SymbolFlag.Static)) return undefined;
  const isRecord = module.membersOf(member.parent).every((each) => module.facts.symbols[each].kind === 'field');
  return isRecord ? unlikely(`${owner.name} has only fields, so object literals may set them`) : undefined;
}
