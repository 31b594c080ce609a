import { splitLines } from '../../extract/lines.ts';
import { printable, shortened } from '../../findings/wording.ts';
import type { Report } from '../report.ts';
import { excerptRange, type PageFinding, type PageSources } from './page-data.ts';

/** Characters of source in one page. Findings come worst first, so the mildest go without. */
const SOURCE_BUDGET = 8_000_000;
const MAX_LINE_LENGTH = 240;

/** Each line is held once, however many findings show it. */
export function excerptsOf(findings: readonly PageFinding[], report: Pick<Report, 'readText'>): PageSources {
  const files = new Map<string, { all: readonly string[]; shown: Record<number, string> }>();
  let room = SOURCE_BUDGET;
  for (const finding of findings) {
    for (const place of room > 0 ? [finding, ...finding.related] : []) {
      const file = files.get(place.path) ?? { all: linesOf(report.readText(place.path)), shown: {} };
      files.set(place.path, file);
      const [first, last] = excerptRange(finding.rule, place);
      for (let line = first; line <= Math.min(last, file.all.length); line++) {
        if (line in file.shown) continue;
        file.shown[line] = printable(shortened(file.all[line - 1], MAX_LINE_LENGTH).replaceAll('\t', '  '));
        room -= file.shown[line].length;
      }
    }
  }
  return [...files].map(([path, { shown }]) => [path, shown]);
}

/** An unused image is a finding too, and has no lines. */
function linesOf(text: string | undefined): string[] {
  return text === undefined || text.includes('\0') ? [] : splitLines(text);
}
