import { RULES } from './catalog.ts';
import type { LoadedConfig } from '../config/load/load-config.ts';
import { suggestion } from '../config/nearest-name.ts';
import { RULE_SECTIONS, specificity } from '../config/severity.ts';
import { UserError, type Diagnostic } from '../findings/diagnostic.ts';
import { RULE_KEYS } from './select-rules.ts';

export function isKnownRuleKey(key: string): boolean {
  const sections = [...RULE_SECTIONS.keys()].map((id) => ({ id, analysis: 'dead-code' }));
  return RULE_KEYS.includes(key) || [...RULES, ...sections].some((rule) => specificity(key, rule) > 0);
}

/** A mistyped rule ends the run. One in another tool's config, or a wildcard that matches nothing, gets a hint. */
export function checkRuleNames({ own: { config }, tool, file, locate }: LoadedConfig): Diagnostic[] {
  const tables = [
    { at: ['rules'], table: config.rules },
    ...config.overrides.map((override, index) => ({ at: ['overrides', index, 'rules'], table: override.rules })),
  ];
  const hints = new Map<string, Diagnostic>();
  for (const { at, table } of tables) {
    for (const key of table.keys()) {
      if (isKnownRuleKey(key)) continue;
      const message = `coppice has no rule "${key}".`;
      if (tool === 'coppice' && !key.includes('*')) {
        throw new UserError(`${locate([...at, key])}: ${message}${suggestion(key, RULE_KEYS)}`);
      }
      hints.set(key, { code: 'unsupported-config', level: 'hint', message, path: file });
    }
  }
  return [...hints.values()];
}
