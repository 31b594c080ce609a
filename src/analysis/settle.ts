import { configuredSeverity } from '../config/severity.ts';
import type { Finding, Observation, Severity } from '../findings/finding.ts';
import { createFingerprinter } from '../findings/fingerprint.ts';
import { comparePlaces, compareText } from '../findings/place.ts';
import { escapeGlob } from '../project/globs.ts';
import { isInside } from '../project/paths.ts';
import { isHiddenByConfig } from './config-filter.ts';
import type { Rule, RuleContext } from './rule.ts';
import { isSuppressed } from './suppression.ts';

export interface Judged {
  readonly rule: string;
  readonly severity: Severity;
  readonly observation: Observation;
}

function severityOf({ config, request }: RuleContext, rule: Rule, observation: Observation): Severity | 'off' {
  const id = rule.sectionOf?.(observation) ?? rule.id;
  const severity =
    configuredSeverity(config, { id, analysis: rule.analysis }, observation.path) ??
    observation.severity ??
    rule.severity;
  if (severity !== 'off' || !request.rules || observation.severity !== undefined) return severity;
  // Asking for a rule switches it on, but what is off only for a file or a section stays off.
  return (configuredSeverity(config, rule) ?? rule.severity) === 'off' ? 'warn' : 'off';
}

/** Gives each of a rule's observations its severity, and drops those that the config or a comment hides. */
export function judge(context: RuleContext, rule: Rule, observations: Iterable<Observation>): Judged[] {
  const judged: Judged[] = [];
  for (const observation of observations) {
    if (isSuppressed(context, rule, observation) || isHiddenByConfig(context, observation.path, rule.id)) continue;
    const severity = severityOf(context, rule, observation);
    if (severity !== 'off') judged.push({ rule: rule.id, severity, observation });
  }
  return judged;
}

function compareJudged(one: Judged, other: Judged): number {
  return (
    comparePlaces(one.observation, other.observation) ||
    compareText(one.rule, other.rule) ||
    compareText(one.observation.message, other.observation.message)
  );
}

/** What the fingerprint is made of. Its paths start at the base, as if that folder were the project. */
function keyOf({ path, parent, name, identity }: Observation, base: string): string {
  const key = identity ?? `${path}\0${parent ?? ''}\0${name ?? ''}`;
  if (base === '') return key;
  // `package.json` of the root must not count as a second `package.json` of the base.
  if (!isInside(path, base)) return `../${key}`;
  if (identity === undefined) return key.slice(base.length + 1);
  return [...new Set([base, escapeGlob(base)])].reduce((text, folder) => withoutStart(text, `${folder}/`), key);
}

/** Takes a folder off the front of each path in a text. */
function withoutStart(text: string, start: string): string {
  const startsPath = (at: number): boolean => at === 0 || '\0\n !"`('.includes(text[at - 1]);
  return text.replaceAll(start, (found, at: number) => (startsPath(at) ? '' : found));
}

export function settle(judged: readonly Judged[], base = ''): Finding[] {
  const fingerprintOf = createFingerprinter();
  return judged.toSorted(compareJudged).map(({ rule, severity, observation }) => {
    const { path, line, column, endLine, endColumn, parent, name, message, metrics } = observation;
    return {
      rule,
      severity,
      confidence: observation.confidence ?? 'safe',
      path,
      line,
      column,
      endLine,
      endColumn,
      parent,
      name,
      message,
      evidence: observation.evidence ?? [],
      fingerprint: fingerprintOf(rule, keyOf(observation, base)),
      related: observation.related ?? [],
      metrics,
      actions: observation.actions ?? [],
    };
  });
}
