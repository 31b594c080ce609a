import type { RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import { leavesOf } from '../../project/package-exports.ts';
import type { Workspace } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import { findLiveness, isLive } from '../liveness.ts';
import { findPackageUses } from './package-uses.ts';

const CODE_PATTERN = /\*(?:[\w/]*\.[cm]?[jt]sx?)?$/;

export interface Importer {
  readonly module: Module;
  readonly request: number;
}

/** A private library of a monorepo, all of whose users are in the project. */
export interface InternalPackage {
  readonly workspace: Workspace;
  readonly api: Set<Module>;
  /** The requests that reach into it from other workspaces. */
  readonly importers: Importer[];
  /** The same, in code that may well be live. */
  readonly doubtedImporters: Importer[];
  /** A config or a script of another workspace names it, so a tool may take any export. */
  isLoadedByTool: boolean;
}

function findLibraries(context: RuleContext): Map<Workspace, InternalPackage> {
  const { graph } = context.shared(findLiveness).reachability;
  const libraries = new Map<Workspace, InternalPackage>();
  const libraryOf = (workspace: Workspace): InternalPackage | undefined => {
    const { isPrivate, name } = workspace.manifest;
    if (workspace.origin !== 'declared' || !isPrivate) return undefined;
    if (name === undefined || matchesName(context.config.publicPackages, name)) return undefined;
    return remember(libraries, workspace, () => ({
      workspace,
      api: new Set(),
      importers: [],
      doubtedImporters: [],
      isLoadedByTool: false,
    }));
  };
  for (const { path, isPackageApi, origin } of graph.conventions.inputs('entry'))
    if (isPackageApi) libraryOf(origin.workspace)?.api.add(graph.moduleAt(path));
  // A catch-all pattern names no entry, and makes a library all the same.
  for (const workspace of context.project.workspaces)
    if (leavesOf(workspace.manifest.json.exports).some((target) => CODE_PATTERN.test(target))) libraryOf(workspace);
  return libraries;
}

/** For `context.shared`. */
export function findInternalPackages(context: RuleContext): InternalPackage[] {
  const libraries = findLibraries(context);
  if (libraries.size === 0) return [];
  const { reachability } = context.shared(findLiveness);
  const { graph } = reachability;
  for (const module of graph.modules.filter((each) => reachability.reachOf(each) <= Reach.Doubtful)) {
    const list = isLive(reachability.reachOf(module)) ? 'importers' : 'doubtedImporters';
    module.facts.requests.forEach((_, request) => {
      for (const { workspace } of graph.linkOf(module, request).targets) {
        if (workspace !== module.workspace) libraries.get(workspace)?.[list].push({ module, request });
      }
    });
  }
  for (const { name, workspace, module } of context.shared(findPackageUses)) {
    const named = module ? undefined : context.project.workspaceNamed(name, workspace);
    const library = named && named !== workspace ? libraries.get(named) : undefined;
    if (library) library.isLoadedByTool = true;
  }
  return [...libraries.values()];
}
