// An edit in one copy splits a clone group, shortens it or shifts its ends, and each of these changes its fingerprint.
// So groups are compared by their code: one is old if that code already stood in as many places.
import { isHiddenByConfig } from '../analysis/config-filter.ts';
import type { AnalysisResult } from '../analysis/request.ts';
import { hashWindows } from '../dupes/repeats/window-filter.ts';
import { lineAt } from '../extract/lines.ts';
import { unpackSpans } from '../extract/tokens/token-spans.ts';
import type { Finding } from '../findings/finding.ts';
import { barePlace } from '../findings/place.ts';
import { remember } from '../project/remember.ts';
import { type Change, type Comparison, pathsOf } from './change.ts';
import { withEvidence } from './worsening.ts';

const WINDOW_TOKENS = 4;
/** How much of a group's code must be known. Less will do in the very same files, where all copies were edited alike. */
const KNOWN_SHARE = 0.5;
const KNOWN_SHARE_IN_PLACE = 0.25;

interface Group {
  readonly finding: Finding;
  readonly copies: number;
  /** Their current paths, sorted. */
  readonly files: string;
  readonly windows: Int32Array;
}

export function compareClones(change: Change, before: readonly Finding[], after: readonly Finding[]): Comparison {
  const isTouched = (finding: Finding): boolean => pathsOf(finding).some((path) => change.paths.has(path));
  const keyOf = ({ fingerprint, related }: Finding): string => `${fingerprint} ${related.length}`;
  const without = (findings: readonly Finding[], others: readonly Finding[]): Finding[] => {
    const keys = new Set(others.map(keyOf));
    return findings.filter((finding) => !keys.has(keyOf(finding)));
  };
  const older = without(before, after).map((finding) => groupOf(change.base, finding, change.currentPathOf));
  const newer = without(after, before).map((finding) => groupOf(change.head, finding, (path) => path));
  const [olderLike, newerLike] = [likeGroupFinder(older), likeGroupFinder(newer)];
  const { minTokens } = change.head.context.config.duplicates;
  const isNew = (group: Group): boolean => {
    const asMany = olderLike(group).filter(({ copies }) => copies >= group.copies);
    return isTouched(group.finding) && !isKnown(group, asMany, minTokens);
  };
  return {
    introduced: newer.filter(isNew).map((group) => atNewCopy(change, group.finding, olderLike(group))),
    resolved: older
      .filter((group) => isTouched(group.finding) && !isKnown(group, newerLike(group), Infinity))
      .map(({ finding }) => finding),
  };
}

function groupOf({ context }: AnalysisResult, finding: Finding, currentPathOf: (path: string) => string): Group {
  const { tokens, lineStarts } = context.factsOf(finding.path);
  const { starts } = unpackSpans(tokens!);
  const tokenAt = (line: number, column: number): number => lineAt(starts, lineStarts[line - 1] + column - 2);
  const hashes = tokens!.hashes.subarray(
    tokenAt(finding.line, finding.column),
    tokenAt(finding.endLine, finding.endColumn),
  );
  return {
    finding,
    copies: finding.related.length + 1,
    files: pathsOf(finding).map(currentPathOf).sort().join('\0'),
    windows: hashWindows(hashes, Math.min(WINDOW_TOKENS, hashes.length)),
  };
}

/** The groups that are largely made of a group's code, or it of theirs. */
function likeGroupFinder(groups: readonly Group[]): (group: Group) => Group[] {
  const holders = new Map<number, Group[]>();
  for (const group of groups)
    for (const window of new Set(group.windows)) remember(holders, window, () => []).push(group);
  const known = new Map<Group, Group[]>();
  return (group) =>
    remember(known, group, () => {
      const shared = new Map<Group, number>();
      for (const window of group.windows) {
        for (const holder of holders.get(window) ?? []) shared.set(holder, (shared.get(holder) ?? 0) + 1);
      }
      const isLike = ([other, count]: [Group, number]): boolean =>
        count >= neededShare(group, [other]) * Math.min(group.windows.length, other.windows.length);
      return [...shared].filter(isLike).map(([other]) => other);
    });
}

function neededShare({ files }: Group, others: readonly Group[]): number {
  return others.some((other) => other.files === files) ? KNOWN_SHARE_IN_PLACE : KNOWN_SHARE;
}

/** A group that grew by as much as makes a clone holds a new one. */
function isKnown(group: Group, others: readonly Group[], maxGrowth: number): boolean {
  const known = new Set(others.flatMap(({ windows }) => [...windows]));
  const { length } = group.windows;
  const unknown = group.windows.filter((window) => !known.has(window)).length;
  const growth = length - others.reduce((longest, { windows }) => Math.max(longest, windows.length), 0);
  return length - unknown >= neededShare(group, others) * length && Math.min(unknown, growth) < maxGrowth;
}

/** Puts the copy that the change made first, since that is where a reviewer looks. */
function atNewCopy({ base, head, paths }: Change, finding: Finding, older: readonly Group[]): Finding {
  const places = [barePlace(finding), ...finding.related];
  const oldPaths = new Set(older.flatMap(({ files }) => files.split('\0')));
  const changed = places.filter((place) => paths.has(place.path) && !isHiddenByConfig(head.context, place.path));
  const first =
    changed.find((place) => !base.context.isSource(place.path) && !oldPaths.has(place.path)) ??
    changed.findLast((place) => !oldPaths.has(place.path)) ??
    changed.at(-1) ??
    places[0];
  const copies = older.reduce((most, group) => Math.max(most, group.copies), 0);
  const moved = { ...finding, ...first, related: places.filter((place) => place !== first) };
  const isFurtherCopy = copies > 0 && copies < places.length;
  return isFurtherCopy ? withEvidence(moved, [`The copies rose from ${copies} to ${places.length}.`]) : moved;
}
