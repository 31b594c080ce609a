import { stringsOf } from '../../project/jsonc.ts';
import { exportTargets } from '../../project/package-exports.ts';
import { packageNameOf } from '../../project/packages.ts';
import { dirname, join } from '../../project/paths.ts';
import type { Manifest, Project } from '../../project/project.ts';
import { findFile } from '../find-file.ts';
import { isAbsolutePath, projectPath } from './absolute-paths.ts';

export function isPathSpecifier(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier) || isAbsolutePath(specifier);
}

/** The project's own file that a config imports, if it is one. */
export function resolveImport(project: Project, specifier: string, importer: string): string | undefined {
  if (isPathSpecifier(specifier)) return findFile(project.files, projectPath(dirname(importer), specifier));
  const name = packageNameOf(specifier);
  if (name === undefined) return throughPaths(project, specifier, importer);
  const workspace = project.workspaceNamed(name, project.workspaceOf(importer));
  return workspace && holdsSharedConfig(workspace.manifest)
    ? workspaceSourceOf(project, specifier, importer)
    : undefined;
}

/** The source behind an import of one of the project's own packages. */
export function workspaceSourceOf(project: Project, specifier: string, importer: string): string | undefined {
  const name = packageNameOf(specifier);
  const workspace = name && project.workspaceNamed(name, project.workspaceOf(importer));
  if (!workspace) return undefined;
  const { exports, main } = workspace.manifest.json;
  const subpath = `.${specifier.slice(name.length)}`;
  const plain = subpath === '.' ? [...stringsOf(main), 'index'] : [subpath];
  return (exports ? exportTargets(exports, subpath) : plain)
    .flatMap((target) => project.sourcesOf(join(workspace.directory, target)))
    .find((path) => !/\.d\.[cm]?ts$/.test(path));
}

/** A published tool that is developed in this repository stays a package, so that plugins can recognize its calls. */
function holdsSharedConfig({ isPrivate, json, name = '' }: Manifest): boolean {
  return isPrivate || json.version === undefined || /config|preset/.test(name);
}

function throughPaths(project: Project, specifier: string, importer: string): string | undefined {
  for (const [pattern, targets] of project.tsconfigOf(importer)?.paths ?? []) {
    const prefix = pattern.replace(/\*$/, '');
    if (prefix === pattern ? specifier !== pattern : !specifier.startsWith(prefix)) continue;
    const rest = specifier.slice(prefix.length);
    const found = targets
      .map((target) =>
        findFile(
          project.files,
          target.replace('*', () => rest),
        ),
      )
      .find(Boolean);
    if (found) return found;
  }
  return undefined;
}
