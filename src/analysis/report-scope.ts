import { isAbsolute, relative } from 'node:path';
import { nearestName } from '../config/nearest-name.ts';
import { selects } from '../config/workspace-settings.ts';
import { UserError } from '../findings/diagnostic.ts';
import { ancestorsOf, dirname } from '../project/paths.ts';
import type { Project, Workspace } from '../project/project.ts';
import { globUnder, isInScope } from '../project/scope.ts';
import type { AnalysisRequest } from './request.ts';

/** A directory is looked for in the base first. */
function workspacesNamed(project: Project, key: string, base: string): Workspace[] {
  for (const each of [globUnder(base, key), key]) {
    const found = project.workspaces.filter((workspace) => selects(each, workspace));
    if (found.length > 0) return found;
  }
  const names = project.workspaces.flatMap(({ directory, manifest }) => [manifest.name ?? '', directory]);
  const nearest = nearestName(key, names.filter(Boolean));
  throw new UserError(`No workspace matches "${key}".${nearest ? ` Did you mean "${nearest}"?` : ''}`);
}

function selectWorkspaces(project: Project, keys: readonly string[], base: string): Set<Workspace> {
  const wanted = keys.filter((key) => !key.startsWith('!'));
  const selected = new Set(
    wanted.length > 0 ? wanted.flatMap((key) => workspacesNamed(project, key, base)) : project.workspaces,
  );
  for (const key of keys.filter((name) => name.startsWith('!'))) {
    for (const workspace of workspacesNamed(project, key.slice(1), base)) selected.delete(workspace);
  }
  return selected;
}

/** The files that a path or a glob stands for. */
export function filesNamed(project: Project, name: string): readonly string[] {
  const path = (isAbsolute(name) ? relative(project.root, name) : name).replaceAll('\\', '/').replace(/^\.\/|\/$/g, '');
  if (project.files.has(path)) return [path];
  if (project.files.hasDirectory(path)) return project.files.under(path);
  // The folders before the first star may be named like patterns: `app/[id]/*.ts`.
  const folder = ancestorsOf(dirname(path)).find((each) => project.files.hasDirectory(each)) ?? '';
  return project.files.match(folder, [folder === '' ? path : path.slice(folder.length + 1)]);
}

/** Whether the request asks to hear about a path. Throws for a workspace that does not exist. */
export function reportScope(project: Project, request: AnalysisRequest): (path: string) => boolean {
  const { scope, workspaces: keys, files: names } = request;
  const workspaces = keys?.length ? selectWorkspaces(project, keys, scope?.base ?? '') : undefined;
  const files = names?.length ? new Set(names.flatMap((name) => filesNamed(project, name))) : undefined;
  return (path) =>
    isInScope(scope, path) && (files?.has(path) ?? true) && (workspaces?.has(project.workspaceOf(path)) ?? true);
}
