import { resolve } from 'node:path';
import type { AnalysisResult } from '../../analysis/request.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { inputPath } from '../arguments/typed-paths.ts';
import type { adoptionOptions } from '../options/adoption-options.ts';
import type { Invocation } from '../command.ts';

type AdoptionInvocation = Invocation<typeof adoptionOptions>;

/** Saves and applies baselines, then narrows to what changed. In that order, nothing looks stale for being unchanged. */
export async function applyAdoption(invocation: AdoptionInvocation, whole: AnalysisResult): Promise<AnalysisResult> {
  const { changedSince, changedWorkspaces } = invocation.options;
  const failedGates = [...whole.failedGates, ...(await checkRegression(invocation, whole))];
  let result: AnalysisResult = { ...(await useBaselines(invocation, whole)), failedGates };
  for (const [ref, unit] of [
    [changedSince, 'file'],
    [changedWorkspaces, 'workspace'],
  ] as const) {
    if (ref !== undefined) result = (await import('../../audit/changed-scope.ts')).narrowToChanged(result, ref, unit);
  }
  return result;
}

async function useBaselines({ options, io }: AdoptionInvocation, whole: AnalysisResult): Promise<AnalysisResult> {
  const { baseline, saveBaseline, pruneBaseline } = options;
  if (pruneBaseline && baseline.length === 0) throw new UserError('--prune-baseline needs --baseline <file>.');
  if (baseline.length === 0 && saveBaseline === undefined) return whole;
  const baselines = await import('../../audit/baseline/apply.ts');
  const files = baseline.map((typed) => inputPath(typed, whole.context.request, io.cwd));
  const result = baselines.applyBaselines(whole, files, pruneBaseline);
  if (saveBaseline !== undefined) baselines.saveBaseline(whole, resolve(io.cwd, saveBaseline));
  return result;
}

async function checkRegression({ options, io }: AdoptionInvocation, whole: AnalysisResult): Promise<string[]> {
  const { failOnRegression, regressionBaseline, saveRegressionBaseline, tolerance, baseline } = options;
  if (!failOnRegression && (tolerance || regressionBaseline !== undefined)) {
    throw new UserError(`${tolerance ? '--tolerance' : '--regression-baseline'} needs --fail-on-regression.`);
  }
  if (!failOnRegression && saveRegressionBaseline === undefined) return [];
  const regression = await import('../../audit/baseline/regression.ts');
  const typed = regressionBaseline ?? (whole.context.config.regression.baseline ? undefined : baseline.at(0));
  const file = typed && inputPath(typed, whole.context.request, io.cwd);
  const failedGates = failOnRegression ? regression.regressionGates(whole, file, tolerance) : [];
  if (saveRegressionBaseline !== undefined)
    regression.saveRegressionBaseline(whole, resolve(io.cwd, saveRegressionBaseline));
  return failedGates;
}
