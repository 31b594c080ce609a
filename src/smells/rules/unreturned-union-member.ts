import { local } from '../detector.ts';
import { typedSmell } from '../smell.ts';

export const unreturnedUnionMember = typedSmell({
  id: 'unreturned-union-member',
  title: 'Union members that are never returned',
  summary: 'The return type names a member that the function never returns.',
  why: 'Every caller handles a case that cannot happen.',
  remedy: 'Remove the member from the return type.',
  blindSpots: ['Only a union that is written in the signature is judged.'],
  example: `function label(n: number): string | null {
  return n.toFixed(1);
}`,
  loadDetector: async () => local((await import('../typed/returns.ts')).findUnreturnedMembers),
});
