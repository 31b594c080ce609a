import type { AnalysisRequest } from '../analysis/request.ts';
import type { Analysis, Rule, RuleContext } from '../analysis/rule.ts';
import type { Finding } from '../findings/finding.ts';
import { asksFor, needsScore } from './options.ts';
import { keepWorst, mostComplexFirst } from './ranking.ts';
import { complexityCrap } from './rules/complexity-crap.ts';
import { complexity } from './rules/complexity.ts';
import { coverageGap } from './rules/coverage-gap.ts';
import { neverRan } from './rules/never-ran.ts';

export const health: Analysis = {
  name: 'health',
  rules: [complexity, complexityCrap, coverageGap, neverRan],
  needs,
  async overview(context, findings) {
    const options = context.request.health;
    return options ? (await import('./overview.ts')).overviewOf(context, options, findings) : {};
  },
  revise,
};

function needs({ health: options }: AnalysisRequest): Rule['needs'] {
  if (!options) return [];
  if (needsScore(options)) return ['functions', 'module', 'tokens'];
  return asksFor(options, 'fileScores', 'targets') || options.runtimeCoverage ? ['functions', 'module'] : ['functions'];
}

async function revise(context: RuleContext, findings: readonly Finding[]): Promise<readonly Finding[]> {
  const { top, sort = 'severity', runtimeCoverage } = context.request.health ?? {};
  const ids = health.rules.map(({ id }) => id);
  const kept = top
    ? keepWorst(findings, ids, (ofRule) => mostComplexFirst(ofRule, sort, context.config).slice(0, top))
    : findings;
  if (runtimeCoverage === undefined) return kept;
  const { withRuntimeEvidence } = await import('./coverage/runtime-evidence.ts');
  return kept.map((finding) => withRuntimeEvidence(context, finding));
}
