import type { Config } from '../config/config.ts';
import type { Finding } from '../findings/finding.ts';
import type { SortKey } from './options.ts';
import type { RankedFunction } from './sections.ts';

/** A function's complexity as a multiple of the limit that it exceeds most. */
export function excessOf({ metrics = {} }: Finding, { health }: Config): number {
  const { cyclomatic = 0, cognitive = 0 } = metrics;
  return Math.max(cyclomatic / (health.maxCyclomatic || 1), cognitive / (health.maxCognitive || 1));
}

export function mostComplexFirst(findings: readonly Finding[], sort: SortKey, config: Config): Finding[] {
  const weightOf = (finding: Finding): number =>
    sort === 'severity' ? (finding.metrics?.crap ?? excessOf(finding, config)) : (finding.metrics?.[sort] ?? 0);
  return findings.toSorted((one, other) => weightOf(other) - weightOf(one));
}

/** Keeps the worst findings of each of the rules, and the order of all. */
export function keepWorst(
  findings: readonly Finding[],
  rules: readonly string[],
  pick: (ofRule: readonly Finding[]) => readonly Finding[],
): Finding[] {
  const kept = new Set(rules.flatMap((id) => pick(findings.filter(({ rule }) => rule === id))));
  return findings.filter((finding) => kept.has(finding) || !rules.includes(finding.rule));
}

export function rankedFunction({ path, line, column, parent, name = '', metrics = {} }: Finding): RankedFunction {
  const { cyclomatic, cognitive, lines } = metrics;
  return { path, line, column, parent, name, cyclomatic, cognitive, lines };
}
