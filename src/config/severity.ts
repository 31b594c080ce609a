import type { Severity } from '../findings/finding.ts';
import type { Config } from './config.ts';
import { matchesPath, wildcard } from './matching.ts';

export interface RuleName {
  readonly id: string;
  readonly analysis: string;
}

/** Parts of a rule that can be given a severity of their own, each with its rule. */
export const RULE_SECTIONS: ReadonlyMap<string, string> = new Map([
  ['unused-dev-dependency', 'unused-dependency'],
  ['unused-optional-dependency', 'unused-dependency'],
]);

/** The severity that the user set for a rule, in a file if one is given. Undefined when they set none. */
export function configuredSeverity(config: Config, rule: RuleName, path?: string): Severity | 'off' | undefined {
  if (path !== undefined) {
    for (let index = config.overrides.length - 1; index >= 0; index--) {
      const { files, rules } = config.overrides[index];
      const severity = matchesPath(files, path) ? severityIn(rules, rule) : undefined;
      if (severity) return severity;
    }
  }
  return severityIn(config.rules, rule);
}

/** Whether a rule is on for the project or, through `overrides`, for some of its files. */
export function isOnAnywhere(config: Config, rule: RuleName, byDefault: Severity | 'off'): boolean {
  if ((severityIn(config.rules, rule) ?? byDefault) !== 'off') return true;
  return config.overrides.some(({ rules }) => (severityIn(rules, rule) ?? 'off') !== 'off');
}

function severityIn(rules: Config['rules'], rule: RuleName): Severity | 'off' | undefined {
  let chosen: Severity | 'off' | undefined;
  let best = 1;
  for (const [key, severity] of rules) {
    const rank = specificity(key, rule);
    if (rank >= best) [chosen, best] = [severity, rank];
  }
  return chosen;
}

/** 0 when a key of `rules` does not cover the rule. Otherwise a name beats a wildcard, a category and `*`, in turn. */
export function specificity(key: string, rule: RuleName): number {
  if (key === '*') return 1;
  if (key === rule.analysis || key === `${rule.analysis}/*`) return 2;
  const name = stem(key);
  if (key.includes('*')) return wildcard(key).test(rule.id) || wildcard(name).test(stem(rule.id)) ? 3 : 0;
  if (name === stem(rule.id)) return 5;
  const whole = RULE_SECTIONS.get(rule.id);
  return whole !== undefined && name === stem(whole) ? 4 : 0;
}

/** Singular and plural have one stem: `unused-dependencies`, `duplicate-export-aliases`. */
function stem(name: string): string {
  return name.replace(/ies\b/g, 'y').replace(/[es]{1,3}\b/g, '');
}
