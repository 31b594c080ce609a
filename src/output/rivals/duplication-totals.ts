import type { Finding } from '../../findings/finding.ts';
import type { Report } from '../report.ts';

export function cloneGroups({ findings }: Report): Finding[] {
  return findings.filter(({ rule }) => rule === 'code-duplication');
}

export function lineCount({ line, endLine }: Finding): number {
  return endLine - line + 1;
}

/** As the rivals count them: the tokens of every copy but the first. */
export function duplicatedTokens(groups: readonly Finding[]): number {
  return groups.reduce((sum, { metrics, related }) => sum + (metrics?.tokens ?? 0) * related.length, 0);
}

/** A figure of the summary, which has none for an analysis that did not run. */
export function figure({ summary }: Report, key: string): number {
  const value = summary[key];
  return typeof value === 'number' ? value : 0;
}
