import { childOf } from '../project/paths.ts';
import type { Project } from '../project/project.ts';
import { searchableText } from './saved-reports.ts';

export interface TextFile {
  readonly path: string;
  readonly text: string;
}

export function readTextFile(project: Project, path: string): TextFile {
  return { path, text: searchableText(project, path) };
}

/** The files directly in a directory that have a wanted name. */
export function readTextsIn(project: Project, directory: string, isWanted: (name: string) => boolean): TextFile[] {
  return project.files
    .namesIn(directory)
    .filter(isWanted)
    .map((name) => readTextFile(project, childOf(directory, name)));
}
