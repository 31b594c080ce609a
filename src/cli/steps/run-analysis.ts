import { analyze } from '../../analysis/analyze.ts';
import type { AnalysisRequest, AnalysisResult } from '../../analysis/request.ts';
import { pathInProject } from '../arguments/typed-paths.ts';
import { applyAdoption } from './apply-adoption.ts';
import type { HealthOptions } from '../../health/options.ts';
import { checkRuleNames } from '../../analysis/check-rule-names.ts';
import type { Invocation } from '../command.ts';
import { configHints } from './config-hints.ts';
import { openProject, type OpenedProject } from './open-project.ts';
import type { analysisOptions, scanOptions } from '../options/option-sets.ts';
import { printReport } from '../print/print-report.ts';
import { startProgress } from '../process/progress.ts';
import { selectRules, type Selection } from '../../analysis/select-rules.ts';

/** The whole of a plain analysis command. Returns the exit code. */
export async function analyzeAndReport(
  invocation: Invocation<typeof analysisOptions>,
  choose: (project: OpenedProject) => Selection & Partial<AnalysisRequest>,
): Promise<number> {
  const project = await openProject(invocation);
  const usual = choose(project);
  const chosen = invocation.options.format === 'html' ? { ...usual, health: withPageSections(usual.health) } : usual;
  const selection = selectRules(chosen, invocation.options, project.config);
  const result = await runAnalysis(invocation, project, { ...chosen, ...selection });
  return printReport(invocation, project, await applyAdoption(invocation, result));
}

/** The HTML page shows these whenever health runs. A score that gates the run is left as it was asked for. */
function withPageSections(options: HealthOptions = {}): HealthOptions {
  if (options.minScore !== undefined) return options;
  return { ...options, sections: [...(options.sections ?? []), 'score', 'hotspots', 'targets'] };
}

/** Analyzes as the flags say, with progress. The config's diagnostics come first in the result. */
export function runAnalysis(
  invocation: Invocation<typeof scanOptions>,
  project: OpenedProject,
  request: Selection & Partial<AnalysisRequest>,
): Promise<AnalysisResult> {
  return runWith(invocation, project, request, analyze);
}

/** `runAnalysis` for something that builds on `analyze`. */
export async function runWith<Result extends AnalysisResult>(
  { options, io }: Invocation<typeof scanOptions>,
  project: OpenedProject,
  request: Selection & Partial<AnalysisRequest>,
  perform: (request: AnalysisRequest) => Promise<Result>,
): Promise<Result> {
  const configDiagnostics = [...project.diagnostics, ...checkRuleNames(project)];
  const isSilent = options.quiet || options.noProgress || ('ci' in options && options.ci);
  const progress = isSilent ? undefined : startProgress(io.stderr);
  const files = options.file.map((typed) => pathInProject(typed, project, io.cwd));
  try {
    const result = await perform({
      root: project.root,
      scope: project.scope,
      config: project.config,
      workspaces: options.workspace.length > 0 ? options.workspace : undefined,
      files: files.length > 0 ? files : undefined,
      typeAware: options.typeAware,
      cache: !options.noCache,
      threads: options.threads,
      takeWorker: io.takeWorker,
      onProgress: progress?.update,
      ...request,
    });
    const hints = configHints(project, result);
    return { ...result, diagnostics: [...configDiagnostics, ...hints, ...result.diagnostics] };
  } finally {
    progress?.finish();
  }
}
