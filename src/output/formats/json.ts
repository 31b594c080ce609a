// This shape is a promise to scripts. Keys may be added; any other change raises the schema version.
import type { Finding } from '../../findings/finding.ts';
import { barePlace } from '../../findings/place.ts';
import { jsonText } from '../../findings/wording.ts';
import { byRule } from '../finding-order.ts';
import type { Presentation, Report } from '../report.ts';
import { severityCounts } from '../tally.ts';
import { VERSION } from '../version.ts';

const SCHEMA_VERSION = 1;

export function json(report: Report, { summaryOnly }: Pick<Presentation, 'summaryOnly'>): string {
  return jsonText(jsonReport(summaryOnly ? { ...report, sections: {} } : report, summaryOnly));
}

export function jsonReport(report: Report, withoutFindings = false): Record<string, unknown> {
  const { findings, grouping, timings } = report;
  const { error, warn, info } = severityCounts(findings);
  return {
    schemaVersion: SCHEMA_VERSION,
    version: VERSION,
    command: report.command,
    verdict: report.verdict,
    summary: {
      findings: findings.length,
      errors: error,
      warnings: warn,
      notes: info,
      byRule: Object.fromEntries(byRule(report).map((group) => [group.id, group.findings.length])),
      ...report.summary,
    },
    failedGates: report.failedGates.length > 0 ? report.failedGates : undefined,
    diagnostics: report.diagnostics,
    findings: withoutFindings ? [] : findings.map(jsonFinding),
    resolved: report.resolved?.map(jsonFinding),
    groupedBy: grouping?.by,
    groups:
      grouping &&
      [...grouping.groups].map(([key, members]) => ({
        key,
        count: members.length,
        fingerprints: members.map(({ fingerprint }) => fingerprint),
      })),
    ...report.sections,
    timings,
  };
}

export function jsonFinding(finding: Finding): Record<string, unknown> {
  const { rule, severity, confidence, parent, name, message, evidence, fingerprint, metrics, actions } = finding;
  const related = finding.related.map(barePlace);
  const place = barePlace(finding);
  return {
    rule,
    severity,
    confidence,
    ...place,
    parent,
    name,
    message,
    evidence,
    fingerprint,
    related,
    metrics,
    actions,
  };
}
