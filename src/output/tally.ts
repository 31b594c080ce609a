import type { Finding, Severity } from '../findings/finding.ts';
import { effectiveSeverity, passingStatus } from '../findings/grades.ts';
import { counted } from '../findings/wording.ts';
import type { Report } from './report.ts';

/** Such as `3 errors, 1 warning in 2 files`. */
export function tally(findings: readonly Finding[]): string {
  if (findings.length === 0) return 'No findings';
  const { error, warn, info } = severityCounts(findings);
  const parts = [error && counted(error, 'error'), warn && counted(warn, 'warning'), info && counted(info, 'note')];
  return `${parts.filter(Boolean).join(', ')} in ${counted(new Set(findings.map(({ path }) => path)).size, 'file')}`;
}

export function statusOf(report: Report): 'pass' | 'warn' | 'fail' {
  if (report.verdict) return report.verdict;
  if (report.failed) return 'fail';
  return passingStatus(report.findings);
}

/** What a plain `fix --dry-run` does for a report, which may show only a part of the project. Undefined for nothing. */
export function fixPreviewOf({ findings }: Report): string | undefined {
  const { length } = findings.filter(
    ({ confidence, actions }) =>
      confidence === 'safe' && actions.some(({ autoFixable, type }) => autoFixable && type !== 'remove-file'),
  );
  return length > 0 ? `previews all the project's safe fixes, which cover ${length} of these findings` : undefined;
}

export function severityCounts(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warn: 0, info: 0 };
  for (const finding of findings) counts[effectiveSeverity(finding)]++;
  return counts;
}
