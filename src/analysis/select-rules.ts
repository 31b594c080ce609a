import { ANALYSES, RULES } from './catalog.ts';
import type { AnalysisName, AnalysisRequest } from './request.ts';
import type { Rule } from './rule.ts';
import type { Config } from '../config/config.ts';
import { suggestion } from '../config/nearest-name.ts';
import { KNIP_RULES } from '../config/rivals/knip-rules.ts';
import { configuredSeverity, isOnAnywhere, specificity } from '../config/severity.ts';
import { UserError } from '../findings/diagnostic.ts';

export type Selection = Pick<AnalysisRequest, 'analyses' | 'rules'>;

const CATEGORIES: readonly AnalysisName[] = ANALYSES.map(({ name }) => name);
export const RULE_KEYS: readonly string[] = [...CATEGORIES, ...RULES.map(({ id }) => id)];

function isCategory(name: string): name is AnalysisName {
  return CATEGORIES.includes(name as AnalysisName);
}

/** Narrows what a command runs by `--only` and `--skip`, which take analyses, rules and knip's issue types. */
export function selectRules(
  base: Selection,
  { only, skip }: { readonly only: readonly string[]; readonly skip: readonly string[] },
  config: Config,
  onlyFlag = '--only',
): Selection {
  const [wanted, unwanted] = [only, skip].map((names) => names.map((name) => (name === 'check' ? 'dead-code' : name)));
  const isOn = (rule: Rule): boolean => base.rules?.includes(rule.id) ?? isOnAnywhere(config, rule, rule.severity);
  const analyses = (wanted.length > 0 ? wanted.filter(isCategory) : base.analyses).filter(
    (name) => !unwanted.includes(name),
  );
  // Asking for an analysis of which no rule is on, such as smells, switches it on.
  const dormant = wanted
    .filter(isCategory)
    .filter((name) => !RULES.some((rule) => rule.analysis === name && isOn(rule)));
  const named = [
    ...rulesNamed(wanted, onlyFlag),
    ...RULES.filter((rule) => dormant.includes(rule.analysis) && configuredSeverity(config, rule) !== 'off'),
  ];
  const skipped = rulesNamed(unwanted, '--skip');
  if (named.length === 0 && skipped.length === 0) return { analyses, rules: base.rules };
  const rules = RULES.filter((rule) => named.includes(rule) || (analyses.includes(rule.analysis) && isOn(rule))).filter(
    (rule) => !skipped.includes(rule) && !unwanted.includes(rule.analysis),
  );
  return { analyses: [...new Set(rules.map(({ analysis }) => analysis))], rules: rules.map(({ id }) => id) };
}

function rulesNamed(names: readonly string[], flag: string): Rule[] {
  return names
    .filter((name) => !isCategory(name))
    .flatMap((name) => {
      const keys = [name, ...(KNIP_RULES.get(name) ?? [])];
      const rules = RULES.filter((rule) => rule.flag === name || keys.some((key) => specificity(key, rule) > 0));
      if (rules.length > 0) return rules;
      throw new UserError(`${flag} names "${name}", which is no analysis or rule.${suggestion(name, RULE_KEYS)}`);
    });
}
