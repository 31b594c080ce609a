import type { Rule } from '../../analysis/rule.ts';
import type { Config } from '../../config/config.ts';
import { configuredSeverity } from '../../config/severity.ts';
import { smells as analysis } from '../../smells/analysis.ts';
import { isSyntaxSmell } from '../../smells/smell.ts';
import { defineCommand } from '../command.ts';
import { analysisOptions } from '../options/option-sets.ts';
import { analyzeAndReport } from '../steps/run-analysis.ts';

const CLASS_MEMBERS = { id: 'unused-class-member', analysis: 'dead-code' };

/** A config that turns all smells off speaks of the other commands. */
function wanted(rules: readonly Rule[], config: Config): string[] {
  const left = rules.filter((rule) => configuredSeverity(config, rule) !== 'off');
  return (left.length > 0 ? left : rules).map(({ id }) => id);
}

export const smells = defineCommand({
  options: analysisOptions,
  examples: [
    ['coppice smells', 'Copied declarations, silenced types and swallowed errors'],
    ['coppice smells --type-aware', "Also needless checks, using the project's typescript"],
    ['coppice smells --only empty-catch,any-cast', 'Only these two rules'],
  ],
  run: (invocation) =>
    analyzeAndReport(invocation, ({ config }) => {
      if (!invocation.options.typeAware)
        return { analyses: ['smells'], rules: wanted(analysis.rules.filter(isSyntaxSmell), config) };
      const members = configuredSeverity(config, CLASS_MEMBERS) === 'off' ? [] : [CLASS_MEMBERS.id];
      return { analyses: ['dead-code', 'smells'], rules: [...wanted(analysis.rules, config), ...members] };
    }),
});
