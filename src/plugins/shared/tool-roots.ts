import type { PluginContext } from '../plugin.ts';

/** For a command that names the folder of its project. A word that names no folder changes nothing. */
export function configureIn(directory: string | undefined, pluginName: string, context: PluginContext): void {
  if (directory !== undefined && context.project.files.hasDirectory(context.path(directory)))
    context.in(directory).configure(pluginName);
}
