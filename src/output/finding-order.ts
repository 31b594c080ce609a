import type { Rule } from '../analysis/rule.ts';
import type { Finding } from '../findings/finding.ts';
import { CONFIDENCES, effectiveSeverity, SEVERITIES } from '../findings/grades.ts';
import { groupedBy } from '../findings/grouping.ts';
import type { Report } from './report.ts';

/** The order in which to keep findings when only some fit. */
export function worstFirst(findings: readonly Finding[]): Finding[] {
  const rank = (finding: Finding): number =>
    SEVERITIES.indexOf(effectiveSeverity(finding)) * CONFIDENCES.length + CONFIDENCES.indexOf(finding.confidence);
  const weight = ({ metrics, line, endLine, related }: Finding): number =>
    metrics ? (metrics.cognitive ?? (endLine - line + 1) * related.length) + (metrics.cyclomatic ?? 0) : 0;
  return findings.toSorted((a, b) => rank(a) - rank(b) || weight(b) - weight(a));
}

export interface RuleGroup {
  readonly id: string;
  readonly title: string;
  readonly rule: Rule | undefined;
  readonly findings: readonly Finding[];
}

/** In the order of the rule list. */
export function byRule(report: Report, findings: readonly Finding[] = report.findings): RuleGroup[] {
  const groups = groupedBy(findings, ({ rule }) => rule);
  const rules = new Map(report.rules.map((rule) => [rule.id, rule]));
  return [...new Set([...rules.keys(), ...groups.keys()])].flatMap((id) => {
    const members = groups.get(id);
    return members ? [{ id, title: rules.get(id)?.title ?? id, rule: rules.get(id), findings: members }] : [];
  });
}
