import type { AnalysisResult } from '../analysis/request.ts';
import { splitLines } from '../extract/lines.ts';
import type { Finding } from '../findings/finding.ts';
import { groupedBy } from '../findings/grouping.ts';
import { remember } from '../project/remember.ts';
import { type Change, type Comparison, pathsOf } from './change.ts';
import { likeness, significantLines } from './renames.ts';
import { withEvidence, worsenings } from './worsening.ts';

const MIN_LIKENESS = 0.5;

/** Findings with one key may be the same. Among them, the pair with the highest score above 0 is. */
interface Step {
  keyOf(finding: Finding, path: string): string | undefined;
  score(before: Finding, after: Finding): number;
}

/** Pairs each finding with its older self, by the surest sign first.  */
export function compareFindings(change: Change, before: readonly Finding[], after: readonly Finding[]): Comparison {
  const unpaired = new Set(before);
  const pairs = new Map<Finding, Finding>();
  for (const step of stepsFor(change)) {
    const candidates = groupedBy(unpaired, (old) => step.keyOf(old, change.currentPathOf(old.path)) ?? '');
    const waiting = after.filter((finding) => !pairs.has(finding));
    for (const [key, findings] of groupedBy(waiting, (finding) => step.keyOf(finding, finding.path) ?? '')) {
      if (key !== '') pairBest(step, candidates.get(key) ?? [], findings, { unpaired, pairs });
    }
  }
  const introduced = after.flatMap((finding) => {
    const old = pairs.get(finding);
    if (!old) return [finding];
    const worse = worsenings(old.metrics, finding.metrics, change.head.context.config.health);
    return worse.length > 0 ? [withEvidence(finding, worse)] : [];
  });
  return { introduced, resolved: [...unpaired] };
}

function pairBest(
  { score }: Step,
  older: readonly Finding[],
  newer: readonly Finding[],
  { unpaired, pairs }: { unpaired: Set<Finding>; pairs: Map<Finding, Finding> },
): void {
  const scored = older.flatMap((old) => newer.map((finding) => ({ old, finding, value: score(old, finding) })));
  for (const { old, finding } of scored.filter(({ value }) => value > 0).sort((a, b) => b.value - a.value)) {
    if (!pairs.has(finding) && unpaired.delete(old)) pairs.set(finding, old);
  }
}

function stepsFor(change: Change): Step[] {
  const [codeBefore, codeAfter] = [codeReader(change.base), codeReader(change.head)];
  const alike = (old: Finding, finding: Finding): number => likeness(codeBefore(old), codeAfter(finding));
  const isSameCode = (old: Finding, finding: Finding): number => Math.max(0, alike(old, finding) - MIN_LIKENESS);
  const inChangedFile = (finding: Finding, key: string): string | undefined =>
    change.paths.has(finding.path) ? key : undefined;
  return [
    {
      keyOf: (finding) => (pathsOf(finding).some((path) => change.paths.has(path)) ? undefined : finding.fingerprint),
      score: () => 1,
    },
    // The same name in the same file. Callbacks share names, and only their code tells them apart.
    {
      keyOf: (finding, path) =>
        isSpread(finding) ? undefined : [finding.rule, path, finding.parent, finding.name].join('\0'),
      score: (old, finding) => 1 + (finding.metrics ? alike(old, finding) : Number(old.message === finding.message)),
    },
    {
      keyOf: (finding) => (isSpread(finding) ? `${finding.rule}\0${finding.name}` : undefined),
      score: spansNoMore(change),
    },
    // Moved to another file, then also renamed.
    {
      keyOf: (finding) => finding.name && inChangedFile(finding, `${finding.rule}\0${finding.name}`),
      score: isSameCode,
    },
    { keyOf: (finding) => finding.metrics && inChangedFile(finding, finding.rule), score: isSameCode },
  ];
}

/** It is about several files alike, and any of them may come first. */
function isSpread({ rule }: Finding): boolean {
  return rule === 'duplicate-export';
}

/** A name that several files export is old when it takes in no further file. */
function spansNoMore({ currentPathOf }: Change): Step['score'] {
  return (old, finding) => {
    const earlier = new Set(pathsOf(old).map(currentPathOf));
    const paths = pathsOf(finding);
    return paths.every((path) => earlier.has(path)) ? paths.length / earlier.size : 0;
  };
}

function codeReader({ context }: AnalysisResult): (finding: Finding) => ReadonlySet<string> {
  const files = new Map<string, string[]>();
  const known = new Map<Finding, ReadonlySet<string>>();
  return (finding) =>
    remember(known, finding, () => {
      const lines = remember(files, finding.path, () => splitLines(context.project.readText(finding.path) ?? ''));
      return significantLines(lines.slice(finding.line - 1, finding.endLine).join('\n'));
    });
}
