// https://docs.github.com/en/code-security/code-scanning/integrating-with-code-scanning/sarif-support-for-code-scanning
import { gzipSync } from 'node:zlib';
import type { Location, Log, Notification, ReportingDescriptor, Result } from 'sarif';
import type { Rule } from '../../analysis/rule.ts';
import type { Finding, Place } from '../../findings/finding.ts';
import { effectiveSeverity } from '../../findings/grades.ts';
import { jsonText, printable, shortened } from '../../findings/wording.ts';
import { worstFirst } from '../finding-order.ts';
import { inRepository, type Report } from '../report.ts';
import { VERSION } from '../version.ts';

const MAX_RESULTS = 25_000;
const MAX_RELATED = 100;
const MAX_LINKS = 10;
const MAX_NOTIFICATIONS = 1000;
const MAX_DESCRIPTION_LENGTH = 1000;
const MAX_GZIP_BYTES = 9_500_000;
const LEVELS = { error: 'error', warn: 'warning', info: 'note', off: 'none' } as const;

export function sarif(report: Report): string {
  const ranked = worstFirst(report.findings);
  for (let count = Math.min(ranked.length, MAX_RESULTS); ; count = Math.floor(count * 0.7)) {
    const kept = new Set(ranked.slice(0, count));
    const text = jsonText(
      logOf(
        report,
        report.findings.filter((finding) => kept.has(finding)),
      ),
    );
    if (count === 0 || Buffer.byteLength(text) < MAX_GZIP_BYTES || gzipSync(text).length < MAX_GZIP_BYTES) return text;
  }
}

function logOf(report: Report, findings: readonly Finding[]): Log {
  const ruleIndexes = new Map(report.rules.map(({ id }, index) => [id, index]));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'coppice', version: VERSION, rules: report.rules.map(descriptorOf) } },
        // Uploads for different commands or folders of one repository must not replace each other.
        automationDetails: { id: `coppice/${report.command}/${report.repositoryPrefix}` },
        columnKind: 'utf16CodeUnits',
        invocations: [
          { executionSuccessful: true, toolExecutionNotifications: notificationsOf(report, findings.length) },
        ],
        results: findings.map((finding) => resultOf(finding, ruleIndexes.get(finding.rule), report.repositoryPrefix)),
        properties: report.verdict && { verdict: report.verdict },
      },
    ],
  };
}

function descriptorOf({ id, title, summary, why, remedy, severity, analysis }: Rule): ReportingDescriptor {
  return {
    id,
    name: title,
    shortDescription: { text: doubleBraces(summary) },
    fullDescription: { text: shortened(doubleBraces(`${summary} ${why}`), MAX_DESCRIPTION_LENGTH) },
    help: { text: doubleBraces(`${why}\n\n${remedy}`) },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: ['maintainability', analysis] },
  };
}

function resultOf(finding: Finding, ruleIndex: number | undefined, prefix: string): Result {
  const related = finding.related.slice(0, MAX_RELATED);
  const links = related
    .slice(0, MAX_LINKS)
    .map(({ path, line }, index) => `[${literal(`${inRepository(prefix, path)}:${line}`)}](${index + 1})`);
  return {
    ruleId: finding.rule,
    ruleIndex,
    level: LEVELS[effectiveSeverity(finding)],
    message: { text: literal(finding.message) + (links.length > 0 ? ` See also ${links.join(', ')}.` : '') },
    locations: [locationOf(finding, prefix)],
    relatedLocations:
      related.length > 0 ? related.map((place, index) => ({ id: index + 1, ...locationOf(place, prefix) })) : undefined,
    // `primaryLocationLineHash` is left to GitHub's upload action, which warns about every value that it did not compute.
    partialFingerprints: { 'coppice/v1': finding.fingerprint },
    properties: { confidence: finding.confidence, evidence: finding.evidence, metrics: finding.metrics },
  };
}

function locationOf({ path, line, column, endLine, endColumn }: Place, prefix: string): Location {
  const uri = Buffer.from(inRepository(prefix, path)).toString().split('/').map(encodeURIComponent).join('/');
  const region = { startLine: line, startColumn: column, endLine, endColumn };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}

function notificationsOf(
  { findings, failedGates, diagnostics, repositoryPrefix }: Report,
  kept: number,
): Notification[] {
  const notify = (level: Notification.level, text: string): Notification => ({
    level,
    message: { text: literal(text) },
  });
  const cut = `Only the worst ${kept} of ${findings.length} findings fit within the limits of code scanning.`;
  return [
    ...(kept < findings.length ? [notify('warning', cut)] : []),
    ...failedGates.map((gate) => notify('error', gate)),
    ...diagnostics
      .slice(0, MAX_NOTIFICATIONS)
      .map(({ level, path, message }) =>
        notify(
          level === 'hint' ? 'note' : 'warning',
          path ? `${inRepository(repositoryPrefix, path)}: ${message}` : message,
        ),
      ),
  ];
}

/** Brackets would make a link. */
function literal(text: string): string {
  return doubleBraces(printable(text).replace(/[\\[\]]/g, '\\$&'));
}

function doubleBraces(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}
