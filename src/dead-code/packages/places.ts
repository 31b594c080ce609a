import { findLineStarts } from '../../extract/lines.ts';
import type { Place } from '../../findings/finding.ts';
import { placeIn, placeOfFile } from '../../findings/place.ts';
import type { Project } from '../../project/project.ts';
import type { JudgedDependency } from './judged-dependencies.ts';

/** The first place where a file spells a text, after another text if one is given. */
export function placeOfText(project: Project, path: string, wanted: string, after = ''): Place {
  const text = project.readText(path) ?? '';
  const start = text.indexOf(wanted, Math.max(0, text.indexOf(after)));
  return start < 0 ? placeOfFile(path) : placeIn(path, findLineStarts(text), start, start + wanted.length);
}

/** The same as `path:line`, or the path alone if the file does not spell the text. */
export function citeText(project: Project, path: string, wanted: string, after = ''): string {
  const text = project.readText(path) ?? '';
  const start = text.indexOf(wanted, Math.max(0, text.indexOf(after)));
  return start < 0 ? path : `${path}:${text.slice(0, start).split('\n').length}`;
}

export function placeOfDependency(project: Project, { workspace, name, section }: JudgedDependency): Place {
  return placeOfText(project, workspace.manifest.path, `"${name}"`, `"${section}"`);
}
