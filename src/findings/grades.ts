import type { Confidence, Finding, Severity } from './finding.ts';

/** Each from the strongest down. */
export const SEVERITIES: readonly Severity[] = ['error', 'warn', 'info'];
export const CONFIDENCES: readonly Confidence[] = ['safe', 'likely', 'review'];

/** A finding to review never fails a run, so no consumer is told that it is an error. */
export function effectiveSeverity({ severity, confidence }: Finding): Severity {
  return confidence === 'review' ? 'info' : severity;
}

export function isAsSureAs({ confidence }: Finding, least: Confidence): boolean {
  return CONFIDENCES.indexOf(confidence) <= CONFIDENCES.indexOf(least);
}

export function countFailing(findings: readonly Finding[], failOnWarnings: boolean): number {
  const fails = (severity: Severity): boolean => severity === 'error' || (failOnWarnings && severity === 'warn');
  return findings.map(effectiveSeverity).filter(fails).length;
}

/** The status of findings that do not fail the run. One to review warns too, since somebody has to look at it. */
export function passingStatus(findings: readonly Finding[]): 'pass' | 'warn' {
  return findings.some(({ severity }) => severity !== 'info') ? 'warn' : 'pass';
}
