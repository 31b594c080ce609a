import type { AnalysisResult } from '../../analysis/request.ts';
import { timingsText } from '../../output/terminal/diagnostics.ts';
import { pathInProject } from '../arguments/typed-paths.ts';
import type { Invocation } from '../command.ts';
import { openProject } from './open-project.ts';
import type { scanOptions } from '../options/option-sets.ts';
import { runAnalysis } from './run-analysis.ts';

export interface QuestionRun {
  readonly result: AnalysisResult;
  toPath(typed: string): string;
}

/** The run of dead code that a question is put to. Without `withFindings`, only the graph is built. */
export async function runForQuestion(
  invocation: Invocation<typeof scanOptions>,
  { path, withFindings }: { readonly path: string | undefined; readonly withFindings: boolean },
): Promise<QuestionRun> {
  const { options, io } = invocation;
  const project = await openProject(invocation, { path });
  const run = (rules?: readonly string[]): Promise<AnalysisResult> =>
    runAnalysis(invocation, project, { analyses: ['dead-code'], rules });
  let result = await run(withFindings ? undefined : ['unused-file']);
  // A config may turn every rule off, and then no imports have been read.
  if (result.rules.length === 0) result = { ...(await run(['unused-file'])), findings: [] };
  if (options.performance) io.stderr.write(timingsText(result.timings));
  return { result, toPath: (typed) => pathInProject(typed, project.root, io.cwd) };
}
