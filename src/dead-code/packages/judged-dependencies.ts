import type { RuleContext } from '../../analysis/rule.ts';
import { matchesName } from '../../config/matching.ts';
import { isIgnored } from '../../analysis/sources.ts';
import { workspaceSettings } from '../../config/workspace-settings.ts';
import type { Dependency, Workspace } from '../../project/project.ts';
import { isTestPath } from '../../project/test-paths.ts';
import { findLiveness, isLive } from '../liveness.ts';
import { findUsages, type Usage } from './usages.ts';

export interface JudgedDependency extends Dependency {
  readonly workspace: Workspace;
  readonly usage: Usage | undefined;
}

export function isInUse({ usage }: JudgedDependency): boolean {
  return usage !== undefined && isLive(usage.best.reach);
}

export function isIgnoredDependency({ config }: RuleContext, workspace: Workspace, name: string): boolean {
  return matchesName(workspaceSettings(config, workspace).ignoreDependencies, name);
}

/** `test/integration/node/package.json` plays a user of the package above it, and never ships. */
export function isTestProject({ parent, manifest }: Workspace): boolean {
  return parent !== undefined && isTestPath(manifest.path.slice(parent.directory.length));
}

/** For `context.shared`: the declared packages that findings may be about. */
export function findJudgedDependencies(context: RuleContext): JudgedDependency[] {
  const { project, config } = context;
  const { data } = context.shared(findLiveness).exemptions;
  const usages = context.shared(findUsages);
  return project.workspaces.flatMap((workspace) => {
    const { path, dependencies } = workspace.manifest;
    if (data.has(path) || isIgnored(project, config, path)) return [];
    return dependencies
      .filter(({ name }) => !isIgnoredDependency(context, workspace, name))
      .map((dependency) => ({ ...dependency, workspace, usage: usages.get(workspace)!.get(dependency.name) }));
  });
}
