import type { Project, TsConfig, Workspace } from '../../project/project.ts';
import type { CaseFolder } from './case-folder.ts';
import type { DiskResolver } from './disk-resolver.ts';
import type { ResolutionSettings } from './resolution-settings.ts';

/**
 * Which files a path may stand for: a `module` with its extensions and index, a `stylesheet` with partials, a `file`,
 * or all that is in a `folder`.
 */
export type Lookup = 'module' | 'stylesheet' | 'file' | 'folder';

/** All that resolution knows of an importer. Files of one kind in one directory share it. */
export interface Scope {
  readonly project: Project;
  readonly disk: DiskResolver;
  readonly caseFolder: CaseFolder;
  /** What a path in a manifest, and a subpath of a workspace, came to. Hundreds of importers ask for the same ones. */
  readonly manifestFiles: Map<string, readonly string[]>;
  readonly replacements: Map<Workspace, ReadonlyMap<string, readonly string[]>>;
  readonly directory: string;
  /** The importer's, which decides between `a.js` and `a.ts`, or `a.less` and `a.scss`. */
  readonly extension: string;
  readonly workspace: Workspace;
  readonly settings: ResolutionSettings;
  readonly tsconfig: TsConfig | undefined;
  /** Infixes such as `.ios`, from plugins and from `moduleSuffixes`. */
  readonly suffixes: readonly string[];
}

/** Whether the workspace, or one above it, declares a package. */
export function isDeclared(scope: Scope, packageName: string): boolean {
  for (let current: Workspace | undefined = scope.workspace; current; current = current.parent) {
    if (current.manifest.declares(packageName)) return true;
  }
  return false;
}

/** Whether there is more reason than its spelling to take a name for a package. */
export function isKnownPackage(scope: Scope, packageName: string): boolean {
  const { project, workspace } = scope;
  return (
    isDeclared(scope, packageName) ||
    project.workspaceNamed(packageName, workspace) !== undefined ||
    project.installedManifest(packageName, workspace) !== undefined
  );
}
