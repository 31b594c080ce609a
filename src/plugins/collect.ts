import type { Config } from '../config/config.ts';
import { matchesName } from '../config/matching.ts';
import { suggestion } from '../config/nearest-name.ts';
import { workspaceSettings } from '../config/workspace-settings.ts';
import { type ReportDiagnostic, UserError } from '../findings/diagnostic.ts';
import type { Project, Workspace } from '../project/project.ts';
import { BUILT_IN_PLUGINS } from './built-in.ts';
import { Context } from './context.ts';
import { addConfiguredInputs } from './core/configured-inputs.ts';
import { addIndexFiles, addTestFiles, addToolConfigs } from './core/conventional-files.ts';
import { addDeepImports } from './core/deep-imports.ts';
import { addLauncherImports } from './core/launchers.ts';
import { addManifestEntries } from './core/manifest-entries.ts';
import { addCompiledRoots } from './core/published-builds.ts';
import { userPlugins } from './core/user-plugins.ts';
import type { Conventions } from './inputs.ts';
import { KnownTools } from './known-tools.ts';
import type { Plugin, PluginContext } from './plugin.ts';
import { PluginRegistry } from './registry.ts';
import { PluginRunner, standpointOf } from './runner.ts';

/** Speaks for manifests, coppice's own config and the conventional names. */
const CORE: Plugin = { name: 'core', docs: '' };

/** Gathers what manifests, scripts, tool configs and coppice's own config say about the project. */
export function collectConventions(project: Project, config: Config, report: ReportDiagnostic): Conventions {
  const all = withUserPlugins(project, config);
  const leftOut = config.withoutPlugins.map((name) => pluginNamed(name, all));
  const forgotten = {
    packages: leftOut.flatMap(({ enabledBy = [] }) => enabledBy),
    binaries: leftOut.flatMap(({ binaries = [] }) => binaries),
  };
  const registry = new PluginRegistry(all.filter((plugin) => !leftOut.includes(plugin)));
  const runner = new PluginRunner(project, registry, new KnownTools(forgotten), report);
  const { store } = runner;
  const contextOf = (workspace: Workspace): PluginContext =>
    new Context(runner, standpointOf(CORE, workspace, 'convention'));

  const manifestFiles = project.workspaces.map((workspace) =>
    addManifestEntries(contextOf(workspace), isInternal(workspace, config)),
  );
  for (const context of project.workspaces.map(contextOf)) {
    addDeepImports(context, manifestFiles[context.workspace.id]);
    addCompiledRoots(context);
    addConfiguredInputs(config, registry, context);
  }
  runner.runPlugins();
  addLauncherImports(store.ofType('entry'), contextOf);

  // The conventions come last, since they apply only where nothing else has spoken.
  const known = new Set([...store.ofType('entry').map(({ path }) => path), ...store.ignoredConfigs]);
  const withApplication = new Set([...store.replacing['default-index']].map((path) => project.workspaceOf(path)));
  for (const workspace of project.workspaces) {
    const context = contextOf(workspace);
    const usesDefaults = !withApplication.has(workspace) && workspaceSettings(config, workspace).defaultEntries;
    if (usesDefaults) addIndexFiles(context, manifestFiles[workspace.id]);
    addToolConfigs(context, known);
  }
  addTestFiles(project, store, contextOf);

  return {
    plugins: [...runner.activations.values()].map(({ plugin, workspace, reason }) => ({
      name: plugin.name,
      workspace,
      reason,
      packages: plugin.enabledBy ?? [],
    })),
    forgotten,
    inputTypes: store.types,
    inputs: (type) => store.ofType(type),
  };
}

/** `publishConfig` tells of a package that is private only until its release. */
function isInternal({ origin, manifest: { isPrivate, name = '', json } }: Workspace, config: Config): boolean {
  return origin === 'declared' && isPrivate && !json.publishConfig && !matchesName(config.publicPackages, name);
}

function pluginNamed(name: string, plugins: readonly Plugin[]): Plugin {
  const plugin = plugins.find((each) => each.name === name);
  if (plugin) return plugin;
  const names = plugins.map((each) => each.name);
  const advice = suggestion(name, names) || ' "coppice list --plugins" shows the active ones.';
  throw new UserError(`There is no plugin "${name}" to leave out.${advice}`);
}

/** A user's plugin adds to a built-in one of the same name. */
function withUserPlugins(project: Project, config: Config): Plugin[] {
  const taken = new Set(BUILT_IN_PLUGINS.map(({ name }) => name));
  const own = userPlugins(project, config).map((plugin, index) => {
    const name = taken.has(plugin.name) ? `${plugin.name} (user plugin ${index + 1})` : plugin.name;
    taken.add(name);
    return { ...plugin, name };
  });
  return [...BUILT_IN_PLUGINS, ...own];
}
