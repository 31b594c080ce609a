// A doubt lowers the confidence of a finding and says why. Each cause of doubt is one function, and each kind of
// subject (file, package, member) has a list of causes, of which the strongest that applies is given.
import type { RuleContext } from '../../analysis/rule.ts';
import { Reach } from '../../graph/marks.ts';
import type { Reachability } from '../../graph/reachability.ts';
import type { Exemptions } from '../exemptions.ts';

/** A reason why something that looks dead may be live. */
export interface Doubt {
  readonly reach: Reach.Doubtful | Reach.Unlikely;
  readonly reason: string;
}

/** It may well be live: the finding is for `review`. */
export function doubtful(reason: string): Doubt {
  return { reach: Reach.Doubtful, reason };
}

/** It is unlikely to be live: the finding is `likely`. */
export function unlikely(reason: string): Doubt {
  return { reach: Reach.Unlikely, reason };
}

/** What a cause may look at. */
export interface Inquiry {
  readonly context: RuleContext;
  readonly reachability: Reachability;
  readonly exemptions: Exemptions;
  /** Builds an index when a cause first needs it, and keeps it for the other subjects. */
  shared<Index extends {}>(build: (inquiry: Inquiry) => Index): Index;
}

export type Cause<Subject> = (subject: Subject, inquiry: Inquiry) => Doubt | undefined;

export function openInquiry(context: RuleContext, reachability: Reachability, exemptions: Exemptions): Inquiry {
  const indexes = new Map<unknown, {}>();
  const inquiry: Inquiry = {
    context,
    reachability,
    exemptions,
    shared<Index extends {}>(build: (inquiry: Inquiry) => Index): Index {
      if (!indexes.has(build)) indexes.set(build, build(inquiry));
      return indexes.get(build) as Index;
    },
  };
  return inquiry;
}

/** Of equally strong ones, the first. */
export function strongestDoubt<Subject>(
  causes: readonly Cause<Subject>[],
  subject: Subject,
  inquiry: Inquiry,
): Doubt | undefined {
  let weaker: Doubt | undefined;
  for (const cause of causes) {
    const doubt = cause(subject, inquiry);
    if (doubt?.reach === Reach.Doubtful) return doubt;
    weaker ??= doubt;
  }
  return weaker;
}
