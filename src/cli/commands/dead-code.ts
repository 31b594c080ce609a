import { RULES } from '../../analysis/catalog.ts';
import type { AnalysisName } from '../../analysis/request.ts';
import { KNIP_SHORTCUTS } from '../../config/rivals/knip-rules.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { defineCommand } from '../command.ts';
import { runtimeCoverageOf, runtimeCoverageOptions } from '../options/coverage-options.ts';
import { analysisOptions } from '../options/option-sets.ts';
import { switchOption } from '../arguments/option.ts';
import { analyzeAndReport } from '../steps/run-analysis.ts';
import { tracedTarget, traceOptions } from '../options/trace-options.ts';

const analyses: readonly AnalysisName[] = ['dead-code', 'architecture'];

const flaggedRules = RULES.filter((rule) => rule.flag && analyses.includes(rule.analysis));
const selectors = [
  ...[...groupedBy(flaggedRules, (rule) => rule.flag ?? '')].map(([flag, rules]) => ({
    flag,
    ids: rules.map(({ id }) => id),
  })),
  ...[...KNIP_SHORTCUTS].map(([flag, ids]) => ({
    flag,
    ids: ids.filter((id) => RULES.some((rule) => rule.id === id)),
  })),
];
const ruleOptions = Object.fromEntries(
  selectors.map(({ flag, ids }) => [`--${flag}`, switchOption(`--${flag}`, `Report only ${ids.join(', ')}`)]),
);

export const deadCode = defineCommand({
  options: { ...analysisOptions, ...ruleOptions, ...runtimeCoverageOptions, ...traceOptions },
  examples: [
    ['coppice dead-code', 'Everything that nothing uses'],
    ['coppice dead-code --unused-exports --unused-types', 'Only these two rules'],
    ['coppice dead-code --workspace @acme/ui', 'One package, judged against the whole monorepo'],
  ],
  async run(invocation) {
    const traced = tracedTarget(invocation.options);
    if (traced) return (await import('../steps/ask-why.ts')).trace(invocation, traced);
    const given: Readonly<Record<string, unknown>> = invocation.options;
    const rules = selectors.filter(({ flag }) => given[`--${flag}`]).flatMap(({ ids }) => ids);
    return analyzeAndReport(invocation, (project) => ({
      analyses,
      rules: rules.length > 0 ? rules : undefined,
      health: runtimeCoverageOf(invocation, project),
    }));
  },
});
