import type { RuleContext } from '../../analysis/rule.ts';
import { Reach } from '../../graph/marks.ts';
import type { Reachability } from '../../graph/reachability.ts';
import type { Exemptions } from '../exemptions.ts';
import { type Doubt, type Inquiry, openInquiry } from './doubt.ts';
import { doubtOfExport, findUntakenExports } from './exports.ts';
import { doubtOfFile } from './files/index.ts';
import { doubtOfMember } from './members/index.ts';
import { findUnreadMembers } from './members/unread.ts';
import { type NamedFile, NamedFiles } from './mentions/named-files.ts';

/** A doubt, and what would be live if it were founded. */
interface Assumption extends Doubt {
  assume(): void;
}

function assumeFiles(named: readonly NamedFile[], { reachability, exemptions }: Inquiry): Assumption[] {
  return named
    .filter(({ module }) => !exemptions.has(module))
    .map(({ module, exports, doubt }) => ({ ...doubt, assume: () => reachability.publish(module, exports) }));
}

function findAssumptions(inquiry: Inquiry): Assumption[] {
  const { reachability, exemptions } = inquiry;
  const assumptions: Assumption[] = [];
  for (const module of reachability.graph.sources) {
    const doubt = exemptions.has(module) ? undefined : doubtOfFile(module, inquiry);
    if (doubt) assumptions.push({ ...doubt, assume: () => reachability.publish(module) });
  }
  for (const [module, names] of inquiry.shared(findUntakenExports)) {
    for (const name of names) {
      const doubt = doubtOfExport({ module, name }, inquiry);
      if (doubt) assumptions.push({ ...doubt, assume: () => reachability.publish(module, [name]) });
    }
  }
  for (const member of inquiry.shared(findUnreadMembers)) {
    const doubt = doubtOfMember(member, inquiry);
    if (doubt) assumptions.push({ ...doubt, assume: () => reachability.use(member.module, member.symbol) });
  }
  return assumptions;
}

/** What doubted code reads as text is in the same doubt. */
function assumeTexts(reachability: Reachability, reach: Reach): void {
  for (const module of reachability.texts) {
    if (reachability.reachOf(module) !== Reach.Never) continue;
    reachability.startAt(reach, { reason: `Code that may be live reads ${module.path} as text` });
    reachability.load(module);
    reachability.spread();
  }
}

function assumeAll(assumptions: readonly Assumption[], reach: Reach, reachability: Reachability): void {
  for (const assumption of assumptions.filter((each) => each.reach === reach)) {
    reachability.startAt(reach, assumption);
    assumption.assume();
  }
  reachability.spread();
  assumeTexts(reachability, reach);
}

/** Assumes that each doubt is founded and marks what that would keep alive, so it lowers exactly those findings. */
export function addDoubts(context: RuleContext, reachability: Reachability, exemptions: Exemptions): void {
  const inquiry = openInquiry(context, reachability, exemptions);
  const namedFiles = new NamedFiles(inquiry);
  const weaker: Assumption[] = [];
  let round = [...assumeFiles(namedFiles.listen(), inquiry), ...findAssumptions(inquiry)];
  // Code that may be live may name more files.
  for (; round.length > 0; round = assumeFiles(namedFiles.listen(), inquiry)) {
    assumeAll(round, Reach.Doubtful, reachability);
    for (const assumption of round) if (assumption.reach === Reach.Unlikely) weaker.push(assumption);
  }
  assumeAll(weaker, Reach.Unlikely, reachability);
}
