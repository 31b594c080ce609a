// The places where a member's name is written, and not seen to be read.
import { hashName } from '../../../extract/module/name-hash.ts';
import { Reach } from '../../../graph/marks.ts';
import { remember } from '../../../project/remember.ts';
import { readTextFile, type TextFile } from '../../texts.ts';
import { type Doubt, doubtful, type Inquiry, unlikely } from '../doubt.ts';
import { findUnreadNames, type UnreadMember } from '../members/unread.ts';
import { cite, offsetOfString } from '../places.ts';
import { findCodeSpeakers, type Speaker } from './speakers.ts';

function findUnparsedTexts({ context, reachability }: Inquiry): TextFile[] {
  return reachability.graph.sources
    .filter((module) => reachability.reachOf(module) < Reach.Kept && context.factsOf(module.path).problem)
    .map(({ path }) => readTextFile(context.project, path));
}

export function inUnparsedText({ member }: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const file = inquiry.shared(findUnparsedTexts).find(({ text }) => text.includes(member.name));
  const place = file && cite(inquiry.context, file.path, file.text.indexOf(member.name));
  return file && doubtful(`${place} has this name, in a file that could not be parsed`);
}

/** By the hash of an unread name, the code that has it as a string. */
function findNamers(inquiry: Inquiry): Map<number, Speaker[]> {
  const namers = new Map<number, Speaker[]>();
  for (const [speaker, keys] of findCodeSpeakers(inquiry, inquiry.shared(findUnreadNames))) {
    for (const key of keys) remember(namers, key, () => []).push(speaker);
  }
  return namers;
}

export function namedInString({ module, member: { name, kind } }: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  const namers = inquiry.shared(findNamers).get(hashName(name)) ?? [];
  // `new CallExtension(this, 'run')`: beside the class, a method's name is seldom there by chance.
  const own = kind === 'method' ? namers.find(({ path }) => path === module.path) : undefined;
  const namer = own ?? namers.at(0);
  if (!namer) return undefined;
  return (own ? doubtful : unlikely)(`${namer.cite(name, offsetOfString(namer.text, name))} has "${name}" in a string`);
}
