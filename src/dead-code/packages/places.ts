import { findLineStarts } from '../../extract/lines.ts';
import type { Place } from '../../findings/finding.ts';
import { placeIn, placeOfFile } from '../../findings/place.ts';
import type { Project } from '../../project/project.ts';
import type { JudgedDependency } from './judged-dependencies.ts';

function findText(project: Project, path: string, wanted: string, after: string): Place | undefined {
  const text = project.readText(path) ?? '';
  const start = text.indexOf(wanted, Math.max(0, text.indexOf(after)));
  return start < 0 ? undefined : placeIn(path, findLineStarts(text), start, start + wanted.length);
}

/** The first place where a file spells a text, after another text if one is given. */
export function placeOfText(project: Project, path: string, wanted: string, after = ''): Place {
  return findText(project, path, wanted, after) ?? placeOfFile(path);
}

/** The same as `path:line`, or the path alone if the file does not spell the text. */
export function citeText(project: Project, path: string, wanted: string, after = ''): string {
  const place = findText(project, path, wanted, after);
  return place ? `${path}:${place.line}` : path;
}

export function placeOfDependency(project: Project, { workspace, name, section }: JudgedDependency): Place {
  return placeOfText(project, workspace.manifest.path, `"${name}"`, `"${section}"`);
}
