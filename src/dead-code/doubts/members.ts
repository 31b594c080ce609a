import { hashName } from '../../extract/module/name-hash.ts';
import { isClassMember } from '../../graph/called-members.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import { type Cause, type Doubt, doubtful, firstDoubt, type Inquiry, unlikely } from './doubt.ts';
import { neededByEnumType } from './members/by-enum-type.ts';
import { outOfView } from './members/by-escape.ts';
import { spelledByType } from './members/by-type.ts';
import { findUnreadNames, type UnreadMember } from './members/unread.ts';
import { findMentions } from './mentions.ts';
import { cite, offsetOfString } from './places.ts';
import { readTextFile, type TextFile } from './texts.ts';

export { findUnreadMembers } from './members/unread.ts';

const CLASS_MEMBER_CAUSES: readonly Cause<UnreadMember>[] = [inUnparsedText, outOfView, namedInString, spelledByType];

/** The strongest doubt, and of those the first. */
export function doubtOfMember(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const { member } = unread;
  if (!isClassMember(member)) return firstDoubt([inUnparsedText, neededByEnumType], unread, inquiry);
  const doubts = CLASS_MEMBER_CAUSES.flatMap((cause) => cause(unread, inquiry) ?? []);
  return doubts.find(({ reach }) => reach === Reach.Doubtful) ?? doubts[0];
}

function findUnparsedTexts({ context, reachability }: Inquiry): TextFile[] {
  return reachability.graph.sources
    .filter((module) => reachability.reachOf(module) < Reach.Kept && context.factsOf(module.path).problem)
    .map(({ path }) => readTextFile(context.project, path));
}

function inUnparsedText({ member }: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const file = inquiry.shared(findUnparsedTexts).find(({ text }) => text.includes(member.name));
  const place = file && cite(inquiry.context, file.path, file.text.indexOf(member.name));
  return file && doubtful(`${place} has this name, in a file that could not be parsed`);
}

function findNamesInStrings(inquiry: Inquiry): Map<number, Module[]> {
  return findMentions(inquiry.reachability, inquiry.shared(findUnreadNames));
}

function namedInString({ module, member }: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const { context } = inquiry;
  const namers = inquiry.shared(findNamesInStrings).get(hashName(member.name)) ?? [];
  if (namers.length === 0) return undefined;
  // `new CallExtension(this, 'run')`: beside the class, a method's name is seldom there by chance.
  const isOwn = member.kind === 'method' && namers.includes(module);
  const { path, text } = readTextFile(context.project, (isOwn ? module : namers[0]).path);
  const reason = `${cite(context, path, offsetOfString(text, member.name))} has "${member.name}" in a string`;
  return isOwn ? doubtful(reason) : unlikely(reason);
}
