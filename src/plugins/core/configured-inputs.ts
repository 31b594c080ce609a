import type { Config } from '../../config/config.ts';
import { wildcard } from '../../config/matching.ts';
import { workspaceSettings } from '../../config/workspace-settings.ts';
import type { Role } from '../inputs.ts';
import type { PluginContext } from '../plugin.ts';
import type { PluginRegistry } from '../registry.ts';

/** The entries and aliases that coppice's own config gives a workspace. */
export function addConfiguredInputs(config: Config, registry: PluginRegistry, context: PluginContext): void {
  const add = (detail: string, globs: readonly string[], role: Role): void => {
    if (globs.length > 0) context.with({ detail }).entry(globs, { role });
  };
  if (context.workspace.origin === 'root') {
    add('entry', config.entry, 'runtime');
    add('dynamicallyLoaded', config.dynamicallyLoaded, 'runtime');
    add('supportEntry', config.supportEntry, 'support');
  }
  if (config.workspaces.settings.size === 0) return;
  const settings = workspaceSettings(config, context.workspace);
  add('workspaces.settings entry', settings.entry, 'runtime');
  add('workspaces.settings supportEntry', settings.supportEntry, 'support');
  for (const [name, files] of settings.tools) {
    const plugin = registry.named(name);
    const detail = `workspaces.settings tools.${name}`;
    add(detail, files.entry, plugin?.role ?? plugin?.entries?.[0]?.role ?? 'support');
    add(detail, files.config, 'support');
    if (context.files(files.config).length > 0) context.configure(name, files.config);
  }
  for (const [pattern, targets] of settings.paths) {
    const find = new RegExp(wildcard(pattern).source.replace('.*', '(.*)'));
    context.alias(
      find,
      targets.map((target) => `./${target.replace('*', '$$1')}`),
    );
  }
}
