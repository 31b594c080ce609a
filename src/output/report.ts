import type { Overview, Rule } from '../analysis/rule.ts';
import type { Diagnostic } from '../findings/diagnostic.ts';
import type { Finding, Severity } from '../findings/finding.ts';
import type { ProjectMap } from './html/page-data.ts';
import { CONFIDENCES, effectiveSeverity } from '../findings/grades.ts';
import { groupedBy } from '../findings/grouping.ts';

/** All that a format may print. */
export interface Report extends Required<Overview> {
  readonly command: string;
  /** Sorted by path, position and rule. */
  readonly findings: readonly Finding[];
  readonly diagnostics: readonly Diagnostic[];
  /** The rules that ran. */
  readonly rules: readonly Rule[];
  readonly failed: boolean;
  readonly verdict?: 'pass' | 'warn' | 'fail';
  /** The findings that a change mended. */
  readonly resolved?: readonly Finding[];
  readonly grouping?: Grouping;
  /** Only for `html`. */
  readonly map?: ProjectMap;
  readonly timings?: ReadonlyMap<string, number>;
  /** Leads from the top of the repository to the root: empty, or ending in `/`. */
  readonly repositoryPrefix: string;
  readText(path: string): string | undefined;
}

export interface Grouping {
  readonly by: 'owner' | 'directory' | 'package' | 'section';
  /** The largest first. */
  readonly groups: ReadonlyMap<string, readonly Finding[]>;
}

export interface Presentation {
  readonly color: boolean;
  /** Leads from the working directory to the root, so that a terminal can open the paths. */
  readonly pathPrefix: string;
  readonly summaryOnly: boolean;
  readonly showAll: boolean;
}

export type Format = (report: Report, presentation: Presentation) => string;

export const SEVERITIES: readonly Severity[] = ['error', 'warn', 'info'];

/** The order in which to keep findings when only some fit. */
export function worstFirst(findings: readonly Finding[]): Finding[] {
  const rank = (finding: Finding): number =>
    SEVERITIES.indexOf(effectiveSeverity(finding)) * CONFIDENCES.length + CONFIDENCES.indexOf(finding.confidence);
  const weight = ({ metrics, line, endLine, related }: Finding): number =>
    metrics ? (metrics.cognitive ?? (endLine - line + 1) * related.length) + (metrics.cyclomatic ?? 0) : 0;
  return findings.toSorted((a, b) => rank(a) - rank(b) || weight(b) - weight(a));
}

export function severityCounts(findings: readonly Finding[]): Record<Severity, number> {
  const counts = { error: 0, warn: 0, info: 0 };
  for (const finding of findings) counts[effectiveSeverity(finding)]++;
  return counts;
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
