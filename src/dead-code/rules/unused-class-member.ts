import type { Rule } from '../../analysis/rule.ts';
import { findUnusedMembers } from '../unused-members.ts';

export const unusedClassMember: Rule = {
  id: 'unused-class-member',
  analysis: 'dead-code',
  title: 'Unused class members',
  severity: 'error',
  summary: 'No live code reads this member.',
  why: 'Bundlers cannot drop a member, so it ships, and so does all that it uses.',
  remedy: 'Delete it. If a framework calls it, add its name to `usedClassMembers`.',
  blindSpots: [
    'A read of the same name on a receiver of unknown type keeps a member alive.',
    'A member of a class that escapes, for example to a package, is never `safe`.',
    'Members that may override those of a class in a package are not judged.',
  ],
  example: 'class Kettle {\n  whistle() {}\n  descale() {} // nothing calls descale\n}\nnew Kettle().whistle();',
  flag: 'unused-class-members',
  needs: ['module'],
  check: (context) => context.shared(findUnusedMembers)['unused-class-member'],
};
