import { jsonText } from '../../findings/wording.ts';
import type { Presentation, Report } from '../report.ts';
import { jsonFinding, jsonReport } from './json.ts';

/** One finding a line and nothing else, so that `wc -l` counts them. `--summary` prints the rest of the report instead. */
export function ndjson(report: Report, { summaryOnly }: Presentation): string {
  if (summaryOnly) return jsonText(jsonReport(report, true), 0);
  return report.findings.map((finding) => jsonText(jsonFinding(finding), 0)).join('');
}
