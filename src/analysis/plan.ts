import { isOnAnywhere } from '../config/severity.ts';
import { tokenOptionsOf } from '../dupes/settings.ts';
import type { FactsRequest } from '../extract/facts.ts';
import { ANALYSES } from './catalog.ts';
import type { AnalysisRequest } from './request.ts';
import type { Analysis, Rule } from './rule.ts';

/** What a request runs, and the facts that this takes. */
export interface Plan {
  readonly analyses: readonly Analysis[];
  readonly rules: readonly Rule[];
  readonly needsModules: boolean;
  /** False for a file of which no facts are wanted, such as a test when only clones are looked for. */
  reads(path: string): boolean;
  factsRequestFor(path: string): FactsRequest;
}

function isActive(rule: Rule, request: AnalysisRequest): boolean {
  if (rule.appliesTo?.(request) === false) return false;
  if (request.rules) return request.rules.includes(rule.id);
  return isOnAnywhere(request.config, rule, rule.severity);
}

export function planOf(request: AnalysisRequest): Plan {
  const analyses = ANALYSES.filter(({ name }) => request.analyses.includes(name));
  const rules = analyses.flatMap((analysis) => analysis.rules).filter((rule) => isActive(rule, request));
  const needs = new Set([
    ...rules.flatMap((rule) => rule.needs),
    ...analyses.flatMap((analysis) => analysis.needs?.(request) ?? []),
  ]);
  if (request.health?.runtimeCoverage !== undefined) needs.add('functions');
  const withoutTokens = { module: needs.has('module'), functions: needs.has('functions'), tokens: undefined };
  const withTokens = needs.has('tokens') ? { ...withoutTokens, tokens: tokenOptionsOf(request.config) } : withoutTokens;
  const isCompared = ANALYSES.find((analysis) => analysis.tokenFilter)?.tokenFilter?.(request);
  return {
    analyses,
    rules: rules.toSorted((one, other) => Number(one.runsLast ?? false) - Number(other.runsLast ?? false)),
    needsModules: withoutTokens.module,
    reads: (path) => withoutTokens.module || withoutTokens.functions || isCompared?.(path) !== false,
    factsRequestFor: (path) => (isCompared?.(path) === false ? withoutTokens : withTokens),
  };
}
