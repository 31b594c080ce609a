import { lineAt } from '../extract/lines.ts';
import type { Place } from './finding.ts';

export function placeIn(path: string, lineStarts: Int32Array, start: number, end: number): Place {
  const line = lineAt(lineStarts, start);
  const endLine = lineAt(lineStarts, end);
  return {
    path,
    line,
    column: start - lineStarts[line - 1] + 1,
    endLine,
    endColumn: end - lineStarts[endLine - 1] + 1,
  };
}

/** The place of a finding about a whole file. */
export function placeOfFile(path: string): Place {
  return { path, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

/** By code unit, so that the order does not depend on the locale. */
export function compareText(one: string, other: string): number {
  return one < other ? -1 : Number(one > other);
}

export function comparePlaces(one: Place, other: Place): number {
  return compareText(one.path, other.path) || one.line - other.line || one.column - other.column;
}

/** The place without whatever else the object holds. */
export function barePlace({ path, line, column, endLine, endColumn }: Place): Place {
  return { path, line, column, endLine, endColumn };
}

/** A line that several of the places cover counts once. */
export function countDistinctLines(places: readonly Place[]): number {
  let count = 0;
  let currentPath = '';
  let countedTo = 0;
  for (const { path, line, endLine } of places.toSorted(comparePlaces)) {
    if (path !== currentPath) [currentPath, countedTo] = [path, 0];
    count += Math.max(0, endLine - Math.max(countedTo, line - 1));
    countedTo = Math.max(countedTo, endLine);
  }
  return count;
}
