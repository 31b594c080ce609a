import { saysEmpty } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import { counted, linesText, printable, shortened } from '../../findings/wording.ts';
import { byRule, worstFirst } from '../finding-order.ts';
import { type Presentation, type Report, type Suggest, suggestPlainly } from '../report.ts';
import { emptinessNotes, fixPreviewOf, statusOf, tally } from '../tally.ts';
import { placeText } from '../terminal/findings.ts';

/** About 1,500 tokens. */
const BUDGET = 6000;
const MAX_LINE_LENGTH = 400;
const SHOWN_RELATED = 3;

/** The status, the worst findings that fit in the budget, and the next step. */
export function llm(report: Report, { summaryOnly, showAll, suggest = suggestPlainly }: Presentation): string {
  const groups = byRule(report);
  const warnings = report.diagnostics.filter((each) => each.level === 'warning' && !saysEmpty(each)).length;
  const head = [
    `status: ${statusOf(report)}. ${tally(report.findings)}.`,
    groups.length > 0 && `counts: ${groups.map(({ id, findings }) => `${id} ${findings.length}`).join(', ')}`,
    ...emptinessNotes(report).map((note) => `not checked: ${printable(note)}`),
    ...report.failedGates.map((gate) => `gate failed: ${printable(gate)}`),
    report.resolved?.length && `resolved: ${report.resolved.length}`,
    warnings > 0 && `caveat: ${counted(warnings, 'warning')} about input that could not be read`,
  ].filter((line) => typeof line === 'string');
  const next = `next: ${printable(nextStep(report, suggest))}`;
  if (summaryOnly) return linesText([...head, next]);

  const lines: string[] = [];
  let room = showAll ? Infinity : BUDGET - [...head, next].join('\n').length - MAX_LINE_LENGTH;
  for (const finding of worstFirst(report.findings)) {
    const line = shortened(lineOf(finding), MAX_LINE_LENGTH);
    room -= line.length + 1;
    if (room < 0) break;
    lines.push(line);
  }
  const omitted = report.findings.length - lines.length;
  if (omitted > 0) lines.push(`omitted: ${omitted}. Narrow with --file or --only, or pass --all.`);
  return linesText([...head, ...lines, next]);
}

function lineOf(finding: Finding): string {
  const { rule, confidence, message, evidence, related } = finding;
  const others = related.slice(0, SHOWN_RELATED).map((place) => placeText(place));
  return [
    `- ${placeText(finding)} ${rule} (${confidence}): ${printable(message)}`,
    ...(others.length > 0 ? [`also: ${others.join(' ')}`] : []),
    ...(evidence.length > 0 ? [`evidence: ${printable(evidence.join('; '))}`] : []),
  ].join(' | ');
}

function nextStep(report: Report, suggest: Suggest): string {
  const [worst] = worstFirst(report.findings);
  if (!worst && report.diagnostics.some(saysEmpty)) return 'Correct the paths, flags or config, then run it again.';
  if (!worst) return report.failed ? 'Meet the failed gate, then run the command again.' : 'Nothing to do.';
  const preview = fixPreviewOf(report);
  if (preview !== undefined) {
    return `"${suggest(['fix', '--dry-run'])}" ${preview}, and "${suggest(['fix', '--yes'])}" applies them. Check "likely" and "review" findings before you delete anything.`;
  }
  const remedy = report.rules.find(({ id }) => id === worst.rule)?.remedy ?? '';
  return `${worst.rule}: ${remedy} "${suggest(['explain', worst.rule])}" says more.`;
}
