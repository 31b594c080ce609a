import type { RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import { Reach } from '../../graph/marks.ts';
import type { Module } from '../../graph/module.ts';
import type { Workspace } from '../../project/project.ts';
import { findLiveness, isLive } from '../liveness.ts';
import { findPackageUses } from './package-uses.ts';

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
  for (const { path, isPackageApi, origin } of graph.conventions.inputs('entry')) {
    const { workspace } = origin;
    const { isPrivate, name } = workspace.manifest;
    if (!isPackageApi || workspace.origin !== 'declared' || !isPrivate) continue;
    if (name === undefined || matchesName(context.config.publicPackages, name)) continue;
    if (!libraries.has(workspace))
      libraries.set(workspace, {
        workspace,
        api: new Set(),
        importers: [],
        doubtedImporters: [],
        isLoadedByTool: false,
      });
    libraries.get(workspace)!.api.add(graph.moduleAt(path));
  }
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
