import type { Finding, Place } from '../../findings/finding.ts';
import { effectiveSeverity } from '../../findings/grades.ts';
import { counted, shortened } from '../../findings/wording.ts';
import { byRule, worstFirst } from '../finding-order.ts';
import { codeSpan, markdownText } from '../markdown-text.ts';
import { inRepository, type Presentation, type Report } from '../report.ts';
import { emptinessNotes, statusOf, tally } from '../tally.ts';

/** A pull-request comment holds 65,536 characters. The rest is room for what a caller adds. */
const MAX_LENGTH = 60_000;
const MAX_FINDINGS = 300;
const MAX_CELL_LENGTH = 500;
const SHOWN_RELATED = 5;
const STATUS_MARKS = { pass: '✅', warn: '⚠️', fail: '❌' } as const;

export function markdown(
  report: Report,
  { summaryOnly, showAll }: Pick<Presentation, 'summaryOnly' | 'showAll'>,
): string {
  if (summaryOnly || showAll) return page(report, new Set(summaryOnly ? [] : report.findings), summaryOnly);
  const ranked = worstFirst(report.findings);
  for (let count = Math.min(ranked.length, MAX_FINDINGS); ; count = Math.floor(count * 0.8)) {
    const text = page(report, new Set(ranked.slice(0, count)), false);
    if (text.length <= MAX_LENGTH || count === 0) return text;
  }
}

function page(report: Report, shown: ReadonlySet<Finding>, summaryOnly: boolean): string {
  const status = statusOf(report);
  const hidden = report.findings.length - shown.size;
  const blocks = [
    `## ${STATUS_MARKS[status]} coppice: ${status}`,
    `${tally(report.findings)}.${resolvedSentence(report)}`,
    ...emptinessNotes(report).map(markdownText),
    ...report.failedGates.map((gate) => `**Gate failed:** ${markdownText(gate)}`),
    table(
      ['Rule', 'Findings'],
      byRule(report).map(({ title, findings }) => [title, String(findings.length)]),
    ),
    ...findingBlocks(report, shown),
    hidden > 0 && !summaryOnly && `… and ${counted(hidden, 'more finding')}. \`--all\` lists them.`,
  ];
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}

function resolvedSentence({ resolved }: Report): string {
  return resolved?.length ? ` This change resolved ${counted(resolved.length, 'finding')}.` : '';
}

function findingBlocks(report: Report, shown: ReadonlySet<Finding>): string[] {
  const blocksOf = (all: readonly Finding[], level: string): string[] =>
    byRule(report, all).flatMap(({ title, findings }) => {
      const rows = findings.filter((finding) => shown.has(finding)).map((finding) => rowOf(finding, report));
      return rows.length > 0
        ? [`${level} ${title} (${findings.length})`, table(['Place', 'Severity', 'Finding'], rows)]
        : [];
    });
  if (!report.grouping) return blocksOf(report.findings, '###');
  return [...report.grouping.groups].flatMap(([key, findings]) => {
    const blocks = blocksOf(findings, '####');
    return blocks.length > 0 ? [`### ${codeSpan(key)}`, ...blocks] : [];
  });
}

function rowOf(finding: Finding, { repositoryPrefix }: Report): string[] {
  const placeOf = ({ path, line }: Place): string => codeSpan(`${inRepository(repositoryPrefix, path)}:${line}`);
  const { confidence, related, message } = finding;
  const severity = effectiveSeverity(finding);
  const others = related.slice(0, SHOWN_RELATED).map(placeOf);
  if (related.length > others.length) others.push(`${related.length - others.length} more`);
  return [
    placeOf(finding),
    confidence === 'safe' ? severity : `${severity} (${confidence})`,
    markdownText(shortened(message, MAX_CELL_LENGTH)) + (others.length > 0 ? ` See also ${others.join(', ')}.` : ''),
  ];
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return '';
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
