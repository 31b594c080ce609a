import type { Finding, Place, Severity } from '../../findings/finding.ts';
import { effectiveSeverity, SEVERITIES } from '../../findings/grades.ts';
import { printable } from '../../findings/wording.ts';
import { type RuleGroup, worstFirst } from '../finding-order.ts';
import { severityCounts } from '../tally.ts';
import type { Terminal } from './section-list.ts';

const SHOWN_PER_RULE = 15;
const SHOWN_RELATED = 5;
const MAX_PLACE_WIDTH = 64;
const MARKS = { error: ['✖', 'red'], warn: ['▲', 'yellow'], info: ['●', 'blue'] } as const;

export function placeText({ path, line, column }: Place): string {
  return printable(`${path}:${line}:${column}`);
}

function mark(severity: Severity, { paint }: Terminal): string {
  const [symbol, color] = MARKS[severity];
  return paint[color](symbol);
}

export function ruleHeading({ id, title, findings }: RuleGroup, terminal: Terminal): string {
  const counts = severityCounts(findings);
  const worst = SEVERITIES.find((severity) => counts[severity] > 0) ?? 'info';
  return `${mark(worst, terminal)} ${terminal.paint.bold(title)} (${findings.length})  ${terminal.paint.dim(id)}`;
}

export function ruleLines(group: RuleGroup, terminal: Terminal): string[] {
  const { paint, showAll } = terminal;
  const ordered = worstFirst(group.findings);
  const shown = showAll ? ordered : ordered.slice(0, SHOWN_PER_RULE);
  const widest = shown.reduce((width, finding) => Math.max(width, placeText(finding).length), 0);
  const worst = effectiveSeverity(ordered[0]);
  const lines = shown.flatMap((finding) => {
    const place = placeText(finding);
    const padding = ' '.repeat(Math.max(0, Math.min(widest, MAX_PLACE_WIDTH) - place.length));
    const severity = effectiveSeverity(finding);
    const tag = severity === worst || finding.confidence === 'review' ? '' : paint.dim(` (${severity})`);
    return [`  ${paint.cyan(place)}${padding}  ${printable(finding.message)}${tag}`, ...detailLines(finding, terminal)];
  });
  if (shown.length < ordered.length)
    lines.push(paint.dim(`  … and ${ordered.length - shown.length} more. --all lists them.`));
  if (group.rule) lines.push(paint.dim(`  → ${group.rule.remedy}`));
  return [ruleHeading(group, terminal), ...lines];
}

function detailLines({ related, confidence, evidence }: Finding, { paint, showAll }: Terminal): string[] {
  const shown = showAll ? related : related.slice(0, SHOWN_RELATED);
  const lines = shown.map((place) => `    ${paint.dim('↳')} ${paint.cyan(placeText(place))}`);
  if (shown.length < related.length) lines.push(paint.dim(`    ↳ and ${related.length - shown.length} more`));
  if (confidence === 'safe') return lines;
  // What lowered the confidence is the last of the evidence.
  const reasons = showAll ? evidence : evidence.slice(-1);
  return [...lines, `    ${paint.yellow(`${confidence}:`)} ${paint.dim(printable(reasons.join('; ')))}`];
}
