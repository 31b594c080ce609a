import type { AnalysisResult } from '../../analysis/request.ts';
import { saysEmpty } from '../../findings/diagnostic.ts';
import { timingsText } from '../../output/terminal/diagnostics.ts';
import { warningsAbout } from '../../project/locate.ts';
import { pathInProject } from '../arguments/typed-paths.ts';
import type { Invocation } from '../command.ts';
import { openProject, type Site } from './open-project.ts';
import type { scanOptions } from '../options/option-sets.ts';
import { printDiagnostics } from '../print/print-diagnostics.ts';
import { runAnalysis } from './run-analysis.ts';

export interface QuestionRun {
  readonly site: Site;
  readonly result: AnalysisResult;
  toPath(typed: string): string;
}

interface Question {
  /** Without them, only the graph is built. */
  readonly withFindings: boolean;
  /** For a question about one thing, which may lie outside the paths. */
  readonly isAboutTarget?: boolean;
}

/** The run of dead code that a question is put to. */
export async function runForQuestion(
  invocation: Invocation<typeof scanOptions>,
  { withFindings, isAboutTarget }: Question,
): Promise<QuestionRun> {
  const { options, io } = invocation;
  const project = await openProject(invocation);
  const scope = isAboutTarget && project.scope ? { ...project.scope, paths: [''] } : project.scope;
  const run = (rules?: readonly string[]): Promise<AnalysisResult> =>
    runAnalysis(invocation, project, { analyses: ['dead-code'], rules, scope });
  let result = await run(withFindings ? undefined : ['unused-file']);
  // A config may turn every rule off, and then no imports have been read.
  if (result.rules.length === 0) result = { ...(await run(['unused-file'])), findings: [] };
  const emptiness = isAboutTarget ? [] : result.diagnostics.filter(saysEmpty);
  if (!options.quiet) printDiagnostics([...warningsAbout(project), ...emptiness], io, project);
  if (options.performance) io.stderr.write(timingsText(result.timings));
  return { site: project, result, toPath: (typed) => pathInProject(typed, project, io.cwd) };
}
