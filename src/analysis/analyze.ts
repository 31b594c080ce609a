import { WorkerPool } from '../extract/store/worker-pool.ts';
import type { Diagnostic } from '../findings/diagnostic.ts';
import { isInScope } from '../project/scope.ts';
import { ANALYSES } from './catalog.ts';
import { foldBrokenFixtures, problemsOf, sortDiagnostics, withinScope } from './diagnostics.ts';
import { emptinessOf } from './emptiness.ts';
import { type Plan, planOf } from './plan.ts';
import { reportScope } from './report-scope.ts';
import type { AnalysisRequest, AnalysisResult } from './request.ts';
import type { Overview, RuleContext } from './rule.ts';
import { Run } from './run.ts';
import { judge, type Judged, settle } from './settle.ts';
import { Stopwatch } from './stopwatch.ts';

export async function analyze(request: AnalysisRequest): Promise<AnalysisResult> {
  const watch = new Stopwatch();
  const plan = planOf(request);
  const pool = new WorkerPool(request.threads, request.takeWorker?.());
  let run: Run;
  try {
    run = new Run(request, plan, watch, pool);
    const recalled = run.recallOutcome();
    if (recalled) return { ...recalled, rules: plan.rules, timings: watch.timings, context: run.context };
    await run.gather();
  } finally {
    pool.close();
  }
  const result = await conclude(run.context, plan, watch, run.diagnostics);
  run.remember(result);
  return result;
}

/** Runs the rules and overviews. `diagnostics` is read last, when the context has reported all. */
export async function conclude(
  context: RuleContext,
  plan: Plan,
  watch: Stopwatch,
  diagnostics: Iterable<Diagnostic>,
): Promise<AnalysisResult> {
  const { scope } = context.request;
  const isReported = reportScope(context.project, context.request);

  const judged: Judged[][] = [];
  for (const rule of plan.rules) {
    const stop = watch.start(rule.analysis);
    judged.push(judge(context, rule, await rule.check(context)));
    for (const analysis of ANALYSES) {
      const more = analysis.supplement?.(context, rule);
      if (more) judged.push(judge(context, rule, await more));
    }
    stop();
  }
  // Filtering comes last, so that a finding has one fingerprint whatever is asked for.
  let findings: AnalysisResult['findings'] = watch
    .time('findings', () => settle(judged.flat(), scope?.base))
    .filter(({ path, related }) => isReported(path) || related.some((place) => isReported(place.path)));
  const overviews: Overview[] = [];
  for (const analysis of plan.analyses) {
    const stop = watch.start(analysis.name);
    overviews.push((await analysis.overview?.(context, findings)) ?? {});
    stop();
  }
  // Also by those that did not run: runtime coverage adds evidence to a run of dead code alone.
  for (const analysis of ANALYSES) findings = (await analysis.revise?.(context, findings)) ?? findings;
  const read = context.sources.filter(plan.reads);
  const met = sortDiagnostics([...diagnostics, ...problemsOf(context, read)]);
  const files = context.sources.filter((path) => isInScope(scope, path)).length;
  const sections = Object.assign({}, ...overviews.map((overview) => overview.sections));
  const hasWorked = plan.rules.length > 0 || Object.keys(sections).length > 0;
  return {
    findings,
    diagnostics: [
      ...emptinessOf(context, { read, findings, hasWorked }),
      ...foldBrokenFixtures(withinScope(met, scope)),
    ],
    rules: plan.rules,
    summary: Object.assign({ files }, ...overviews.map(({ summary }) => summary)),
    sections,
    failedGates: overviews.flatMap(({ failedGates }) => failedGates ?? []),
    timings: watch.timings,
    context,
  };
}
