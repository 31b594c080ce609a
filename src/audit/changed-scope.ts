import type { AnalysisResult } from '../analysis/request.ts';
import { openRepository } from '../project/git-repository.ts';
import { isOutsideRoot } from '../project/paths.ts';
import { pathsOf } from './change.ts';
import { mergeBaseWith } from './git/base.ts';
import { commitAgainstDisk, rejectIgnoredRoot } from './git/differences.ts';

/** Keeps the findings in the files, or the workspaces, that changed since the merge base with a ref. */
export function narrowToChanged(result: AnalysisResult, ref: string, unit: 'file' | 'workspace'): AnalysisResult {
  const { project } = result.context;
  const repository = openRepository(project.root);
  const paths = [...commitAgainstDisk(repository, mergeBaseWith(repository, ref).commit).keys()];
  rejectIgnoredRoot(repository, paths);
  const unitOf = (path: string): string => (unit === 'file' ? path : project.workspaceOf(path).directory);
  const changed = new Set(paths.filter((path) => !isOutsideRoot(path)).map(unitOf));
  const findings = result.findings.filter((finding) => pathsOf(finding).some((path) => changed.has(unitOf(path))));
  return { ...result, findings };
}
