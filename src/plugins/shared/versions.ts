import type { Workspace } from '../../project/project.ts';
import type { PluginContext } from '../plugin.ts';

/**
 * The major version that the workspace gets: the installed one, or else the first number in the nearest range, such as
 * 2 for `^2.15.8`. NaN if nothing tells.
 */
export function declaredMajorOf(context: PluginContext, packageName: string): number {
  for (let workspace: Workspace | undefined = context.workspace; workspace; workspace = workspace.parent) {
    const range = workspace.manifest.dependencies.find(({ name }) => name === packageName)?.range;
    if (range === undefined) continue;
    const installed = context.project.installedManifest(packageName, workspace)?.json['version'];
    const version = typeof installed === 'string' ? installed : (catalogRange(range, packageName, context) ?? range);
    return Number(/^(?:npm:.+@)?[\s^~>=v]*(\d+)(?![\w/])/.exec(version)?.[1]);
  }
  return NaN;
}

/** pnpm and Yarn keep catalogs in their settings, and Bun in the root's manifest. */
function catalogRange(range: string, packageName: string, context: PluginContext): string | undefined {
  if (!range.startsWith('catalog:')) return undefined;
  const name = range.slice('catalog:'.length) || 'default';
  const manifest = context.value(context.project.workspaces[0].manifest.json);
  return [context.read('pnpm-workspace.yaml'), context.read('.yarnrc.yml'), manifest, manifest.get('workspaces')]
    .flatMap((settings) => [
      settings.get('catalogs').key(name),
      ...(name === 'default' ? [settings.get('catalog')] : []),
    ])
    .flatMap((catalog) => catalog.key(packageName).strings())[0];
}
