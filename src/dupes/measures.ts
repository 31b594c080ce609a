import { reportScope } from '../analysis/report-scope.ts';
import type { RuleContext } from '../analysis/rule.ts';
import { groupedBy } from '../findings/grouping.ts';
import { compareText, countDistinctLines } from '../findings/place.ts';
import { type Clone, findClones } from './find-clones.ts';

export interface Duplication {
  /** Those with a copy in the files that the request asks about. The lines are of those files. */
  readonly groups: readonly Clone[];
  readonly analyzedFiles: number;
  readonly analyzedTokens: number;
  readonly analyzedLines: number;
  /** Lines in any instance of any group, each counted once. */
  readonly duplicatedLines: number;
  /** Null when no line was analyzed. */
  readonly percentage: number | null;
}

/** The groups that lie in the same files, and so would be extracted together. */
export interface Family {
  readonly files: readonly string[];
  readonly groups: number;
  readonly duplicatedLines: number;
  /** What is gone once each group is down to one copy. */
  readonly linesSaved: number;
}

/** Needs the `tokens` facts. */
export function measureDuplication(context: RuleContext): Duplication {
  const clones = context.shared(findClones);
  const isInScope = reportScope(context.project, context.request);
  const groups = clones.groups.filter(({ places }) => places.some(({ path }) => isInScope(path)));
  const analyzedLines = [...clones.lineCounts].reduce((sum, [path, count]) => sum + (isInScope(path) ? count : 0), 0);
  const duplicatedLines = countDistinctLines(
    groups.flatMap(({ places }) => places.filter(({ path }) => isInScope(path))),
  );
  const percentage = analyzedLines === 0 ? null : (100 * duplicatedLines) / analyzedLines;
  const paths = [...clones.lineCounts.keys()].filter(isInScope);
  const analyzedTokens = paths.reduce((sum, path) => sum + (context.factsOf(path).tokens?.hashes.length ?? 0), 0);
  return { groups, analyzedFiles: paths.length, analyzedTokens, analyzedLines, duplicatedLines, percentage };
}

/** Those that would save the most come first. */
export function findFamilies(groups: readonly Clone[]): Family[] {
  const byFiles = groupedBy(groups, ({ places }) => [...new Set(places.map(({ path }) => path))].join('\0'));
  const families = Array.from(byFiles, ([key, members]) => ({
    files: key.split('\0'),
    groups: members.length,
    duplicatedLines: countDistinctLines(members.flatMap(({ places }) => places)),
    linesSaved: countDistinctLines(members.flatMap(({ places }) => places.slice(1))),
  }));
  return families.sort((one, other) => other.linesSaved - one.linesSaved || compareText(one.files[0], other.files[0]));
}
