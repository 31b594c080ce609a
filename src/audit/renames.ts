// git finds no rename to an untracked file, so renames are found here, by the lines that two files share.
import { splitLines } from '../extract/lines.ts';
import { compareText } from '../findings/place.ts';
import { basename } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { remember } from '../project/remember.ts';
import { groupedBy } from '../findings/grouping.ts';

const MIN_LIKENESS = 0.5;
/** A line that more files hold says little, and following it would compare every pair. */
const MAX_HOLDERS = 25;

interface Content {
  readonly path: string;
  readonly lines: ReadonlySet<string>;
}

/** From the old path to the new one. */
export function findRenames(base: Project, head: Project, paths: readonly string[]): Map<string, string> {
  const onlyIn = (one: Project, other: Project): string[] =>
    paths.filter((path) => one.files.has(path) && !other.files.has(path));
  const [deleted, added] = [onlyIn(base, head), onlyIn(head, base)];
  const renames = new Map<string, string>();
  if (deleted.length === 0 || added.length === 0) return renames;
  const contentsOf = (project: Project, list: string[]): Content[] =>
    list.map((path) => ({ path, lines: significantLines(project.readText(path) ?? '') }));
  const candidatesFor = candidateFinder(contentsOf(base, deleted));
  const pairs = contentsOf(head, added).flatMap((to) =>
    candidatesFor(to)
      .map((from) => ({ from: from.path, to: to.path, score: likeness(from.lines, to.lines) }))
      .filter(({ score }) => score >= MIN_LIKENESS),
  );
  pairs.sort(
    (a, b) => b.score - a.score || sharedEnd(b.from, b.to) - sharedEnd(a.from, a.to) || compareText(a.to, b.to),
  );
  const taken = new Set<string>();
  for (const { from, to } of pairs) {
    if (renames.has(from) || taken.has(to)) continue;
    renames.set(from, to);
    taken.add(to);
  }
  return renames;
}

function candidateFinder(contents: readonly Content[]): (content: Content) => Content[] {
  const holders = new Map<string, Content[]>();
  for (const content of contents) for (const line of content.lines) remember(holders, line, () => []).push(content);
  const wholeOf = ({ lines }: Content): string => [...lines].join('\n');
  const byWhole = groupedBy(contents, wholeOf);
  const byName = groupedBy(contents, ({ path }) => basename(path));
  return (content) => {
    const lists = [byName.get(basename(content.path)), ...Array.from(content.lines, (line) => holders.get(line))];
    const telling = lists.flatMap((list = []) => (list.length <= MAX_HOLDERS ? list : []));
    return byWhole.get(wholeOf(content)) ?? [...new Set(telling)];
  };
}

/** Without indentation, and without the `../` that a move changes in every import. */
export function significantLines(text: string): Set<string> {
  const lines = splitLines(text).map((line) => line.trim().replace(/(?:\.\.?\/)+/g, ''));
  return new Set(lines.filter(Boolean));
}

/** From 0 to 1: the share of the characters that lie in common lines. */
export function likeness(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  let [common, total] = [0, 0];
  for (const line of other) total += line.length;
  for (const line of one) {
    total += line.length;
    if (other.has(line)) common += 2 * line.length;
  }
  return total === 0 ? 1 : common / total;
}

function sharedEnd(one: string, other: string): number {
  let length = 0;
  while (length < one.length && one.at(-1 - length) === other.at(-1 - length)) length++;
  return length;
}
