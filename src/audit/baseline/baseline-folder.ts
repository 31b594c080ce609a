// A baseline does not say at which folder its paths start: the root, or the one folder that its run was pointed at.
import { join as joinOnDisk } from 'node:path';
import type { AnalysisResult } from '../../analysis/request.ts';
import type { RuleContext } from '../../analysis/rule.ts';
import type { Finding } from '../../findings/finding.ts';
import { ancestorsOf, join } from '../../project/paths.ts';
import { Viewpoint } from '../../project/viewpoint.ts';
import type { BaselineEntry } from './baseline-file.ts';

/** The folder with the highest score, among the base and those that hold a part of the scope. The base wins a tie. */
export function bestFolder({ request: { scope } }: RuleContext, scoreOf: (folder: string) => number): string {
  if (!scope) return '';
  const folders = [...new Set([scope.base, ...scope.paths.flatMap(ancestorsOf)])];
  const scores = folders.map(scoreOf);
  return folders[scores.indexOf(scores.reduce((most, score) => Math.max(most, score)))];
}

/** The folder in which the most of the entries' files exist. */
export function folderOfEntries(context: RuleContext, entries: readonly BaselineEntry[]): string {
  const paths = [...new Set(entries.map(({ path }) => path))];
  return bestFolder(context, (folder) => paths.filter((path) => context.project.files.has(join(folder, path))).length);
}

/** The findings, in their order, with paths that start at a folder. */
export function findingsFrom({ context, findings }: AnalysisResult, folder: string): readonly Finding[] {
  const { root } = context.project;
  return new Viewpoint(root, joinOnDisk(root, folder)).of(findings);
}
