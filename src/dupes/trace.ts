import { diffArrays } from 'diff';
import type { RuleContext } from '../analysis/rule.ts';
import { splitLines } from '../extract/lines.ts';
import { UserError } from '../findings/diagnostic.ts';
import type { Finding, Place } from '../findings/finding.ts';
import { barePlace } from '../findings/place.ts';
import { findClones } from './find-clones.ts';

/** Past this many changed lines, both copies are shown whole. */
const MAX_CHANGED_LINES = 1000;

/** A line that only the traced code has, or only its copy. */
export interface Difference {
  readonly side: 'traced' | 'copy';
  readonly line: number;
  readonly text: string;
}

export interface TracedGroup {
  readonly fingerprint: string;
  readonly traced: Place;
  readonly code: string;
  readonly copies: readonly (Place & { readonly differences: readonly Difference[] })[];
}

export interface CloneTrace {
  readonly path: string;
  readonly line: number;
  readonly groups: readonly TracedGroup[];
}

/** The groups that cover a line, and how each copy's text differs from the text there, layout aside. */
export function traceClones(
  context: RuleContext,
  findings: readonly Finding[],
  path: string,
  line: number,
): CloneTrace {
  checkSearched(context, path, line);
  const texts = new Map<string, string>();
  const linesOf = (place: Place): string[] => {
    if (!texts.has(place.path)) texts.set(place.path, context.project.readText(place.path) ?? '');
    const { lineStarts } = context.factsOf(place.path);
    const end = lineStarts[place.endLine - 1] + place.endColumn - 1;
    return splitLines((texts.get(place.path) ?? '').slice(lineStarts[place.line - 1], end));
  };
  const groups = findings.flatMap((finding): TracedGroup[] => {
    const places = [barePlace(finding), ...finding.related];
    const traced = places.find((place) => place.path === path && place.line <= line && line <= place.endLine);
    if (!traced) return [];
    const lines = linesOf(traced);
    const copies = places
      .filter((place) => place !== traced)
      .map((copy) => ({
        ...copy,
        differences: compare(lines, linesOf(copy), { traced: traced.line, copy: copy.line }),
      }));
    return [{ fingerprint: finding.fingerprint, traced, code: lines.join('\n'), copies }];
  });
  return { path, line, groups };
}

function checkSearched(context: RuleContext, path: string, line: number): void {
  if (!context.project.files.has(path)) throw new UserError(`Cannot trace "${path}": the project has no such file.`);
  const lineCount = context.shared(findClones).lineCounts.get(path);
  if (lineCount === undefined) {
    const reasons = 'it is a test (see --include-tests), ignored, generated, minified or not code';
    throw new UserError(`Cannot trace "${path}", which is not searched for clones: ${reasons}.`);
  }
  if (line > lineCount) throw new UserError(`Cannot trace line ${line}: "${path}" ends at line ${lineCount}.`);
}

function compare(traced: string[], copy: string[], firstLines: Record<Difference['side'], number>): Difference[] {
  const sideOf = (side: Difference['side'], lines: string[]): Difference[] =>
    lines
      .map((text, index) => ({ side, line: firstLines[side] + index, text: text.trim() }))
      .filter(({ text }) => text);
  const left = sideOf('traced', traced);
  const right = sideOf('copy', copy);
  const changes = diffArrays(left, right, {
    comparator: (one, other) => one.text === other.text,
    maxEditLength: MAX_CHANGED_LINES,
  });
  return changes
    ? changes.flatMap(({ added, removed, value }) => (added || removed ? value : []))
    : [...left, ...right];
}
