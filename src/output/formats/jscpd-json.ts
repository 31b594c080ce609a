import { posix } from 'node:path';
import type { Place } from '../../findings/finding.ts';
import { jsonText } from '../../findings/wording.ts';
import { cloneGroups, duplicatedTokens, figure, lineCount } from '../rivals/duplication-totals.ts';
import type { Report } from '../report.ts';
import { SourceLines } from '../rivals/source-lines.ts';

/** jscpd lists pairs, so a group becomes its first copy paired with each of the others. */
export function jscpdJson(report: Report): string {
  const source = new SourceLines(report);
  const sideOf = ({ path, line, column, endLine, endColumn }: Place): object => ({
    name: path,
    start: line,
    end: endLine,
    startLoc: { line, column: column - 1, position: source.offset(path, line, column) },
    endLoc: { line: endLine, column: endColumn - 1, position: source.offset(path, endLine, endColumn) },
  });
  const duplicates = cloneGroups(report).flatMap((group) =>
    group.related.map((copy) => ({
      format: languageOf(group.path),
      kind: (group.metrics?.similarity ?? 1) < 1 ? 'similar' : 'exact',
      isNew: report.verdict !== undefined,
      lines: lineCount(group),
      tokens: group.metrics?.tokens ?? 0,
      fragment: source.fragment(group),
      firstFile: sideOf(group),
      secondFile: sideOf(copy),
    })),
  );
  const [lines, tokens] = [figure(report, 'analyzedLines'), figure(report, 'analyzedTokens')];
  // jscpd counts one side of each pair.
  const duplicatedLines = duplicates.reduce((sum, pair) => sum + pair.lines, 0);
  const copiedTokens = duplicatedTokens(cloneGroups(report));
  const total = {
    sources: figure(report, 'analyzedFiles'),
    lines,
    tokens,
    clones: duplicates.length,
    newClones: duplicates.filter(({ isNew }) => isNew).length,
    duplicatedLines,
    duplicatedTokens: copiedTokens,
    percentage: lines && Math.min(100, (100 * duplicatedLines) / lines),
    percentageTokens: tokens && Math.min(100, (100 * copiedTokens) / tokens),
  };
  return jsonText({ duplicates, statistics: { total } });
}

function languageOf(path: string): string {
  return posix
    .extname(path)
    .slice(1)
    .replace(/^[cm]?ts$/, 'typescript')
    .replace(/^[cm]?js$/, 'javascript');
}
