import { isClassMember } from '../../../graph/called-members.ts';
import { type Cause, type Doubt, type Inquiry, strongestDoubt } from '../doubt.ts';
import { inUnparsedText, namedInString } from '../mentions/named-members.ts';
import { neededByEnumType } from './by-enum-type.ts';
import { outOfView } from './by-escape.ts';
import { lastValueOfNamespace, spelledByType } from './by-type.ts';
import type { UnreadMember } from './unread.ts';

const CLASS_MEMBER_CAUSES: readonly Cause<UnreadMember>[] = [inUnparsedText, outOfView, namedInString, spelledByType];
const OTHER_MEMBER_CAUSES: readonly Cause<UnreadMember>[] = [inUnparsedText, neededByEnumType, lastValueOfNamespace];

export function doubtOfMember(unread: UnreadMember, inquiry: Inquiry): Doubt | undefined {
  return strongestDoubt(isClassMember(unread.member) ? CLASS_MEMBER_CAUSES : OTHER_MEMBER_CAUSES, unread, inquiry);
}
