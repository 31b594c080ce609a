import { saysEmpty } from '../findings/diagnostic.ts';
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
  return report.diagnostics.some(saysEmpty) ? 'warn' : passingStatus(report.findings);
}

/** Why the run checked nothing, or less than it was asked to. What `--fail-on-empty` made a gate is left to the gates. */
export function emptinessNotes({ diagnostics, failedGates }: Report): string[] {
  return diagnostics
    .filter(saysEmpty)
    .map(({ message }) => message)
    .filter((message) => !failedGates.includes(message));
}

/** What `fix --dry-run` does for a report, which may show only some of the rules. Undefined for nothing. */
export function fixPreviewOf({ findings }: Report): string | undefined {
  const { length } = findings.filter(
    ({ confidence, actions }) =>
      confidence === 'safe' && actions.some(({ autoFixable, type }) => autoFixable && type !== 'remove-file'),
  );
  return length > 0 ? `previews the safe fixes, which cover ${length} of these findings` : undefined;
}

export function severityCounts(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warn: 0, info: 0 };
  for (const finding of findings) counts[effectiveSeverity(finding)]++;
  return counts;
}
