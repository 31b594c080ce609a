import { saysNothingChecked } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import { counted, printable } from '../../findings/wording.ts';
import { byRule } from '../finding-order.ts';
import { type Presentation, type Report, suggestPlainly } from '../report.ts';
import { emptinessNotes, fixPreviewOf, statusOf, tally } from '../tally.ts';
import { ruleHeading, ruleLines } from '../terminal/findings.ts';
import { palette } from '../terminal/palette.ts';
import { TERMINAL_SECTIONS, type Terminal } from '../terminal/section-list.ts';

type Block = readonly string[];

export function human(report: Report, presentation: Presentation): string {
  const terminal: Terminal = { ...presentation, paint: palette(presentation.color) };
  const blocks = [
    ...findingBlocks(report, terminal),
    ...TERMINAL_SECTIONS.map((section) => section(report, terminal)),
    resolvedBlock(report, terminal),
    [...closingLines(report, terminal), ...nextCommand(report, terminal)],
  ];
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
    .join('\n\n')}\n`;
}

function findingBlocks(report: Report, terminal: Terminal): Block[] {
  const blocksOf = (findings: readonly Finding[]): Block[] => {
    const groups = byRule(report, findings);
    if (terminal.summaryOnly) return [groups.map((group) => ruleHeading(group, terminal))];
    return groups.map((group) => ruleLines(group, terminal));
  };
  if (!report.grouping) return blocksOf(report.findings);
  return [...report.grouping.groups].flatMap(([key, findings]) => {
    const [first, ...rest] = blocksOf(findings).map((block) => block.map((line) => `  ${line}`));
    return [[`${terminal.paint.bold(printable(key))}: ${tally(findings)}`, ...first], ...rest];
  });
}

function resolvedBlock(report: Report, { paint }: Terminal): Block {
  if (!report.resolved?.length) return [];
  const groups = byRule(report, report.resolved).map(({ title, findings }) => `  ${title} (${findings.length})`);
  return [`${paint.green('✔')} ${paint.bold('Resolved')} (${report.resolved.length})`, ...groups];
}

function closingLines(report: Report, { paint }: Terminal): Block {
  const status = statusOf(report);
  const sign = { pass: paint.green('✔'), warn: paint.yellow('▲'), fail: paint.red('✖') }[status];
  const verdict = report.verdict ? `Verdict: ${report.verdict}. ` : '';
  const { files } = report.summary;
  const scope = typeof files === 'number' ? paint.dim(` ${counted(files, 'file')} analyzed.`) : '';
  const isBlank = report.findings.length === 0 && report.diagnostics.some(saysNothingChecked);
  const outcome = isBlank
    ? paint.bold(`${verdict}Nothing was checked.`)
    : paint.bold(`${verdict}${tally(report.findings)}.`) + scope;
  return [
    ...emptinessNotes(report).map((note) => `${paint.yellow('▲')} ${printable(note)}`),
    ...report.failedGates.map((gate) => `${paint.red('✖')} ${printable(gate)}`),
    `${sign} ${outcome}`,
  ];
}

function nextCommand(report: Report, { paint, suggest = suggestPlainly }: Terminal): Block {
  const [first] = byRule(report);
  if (!first) return [];
  const preview = fixPreviewOf(report);
  const [command, purpose] =
    preview !== undefined
      ? [suggest(['fix', '--dry-run']), preview]
      : [suggest(['explain', first.id]), 'says why it matters and what to do'];
  return [`  Next: ${paint.cyan(printable(command))} ${paint.dim(`${purpose}.`)}`];
}
