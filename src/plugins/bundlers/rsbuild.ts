import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { configureIn } from '../shared/tool-roots.ts';
import { readRollupPlugins } from './shared-options.ts';
import { readEntries, readWebpackChain, readWebpackOptions } from './webpack-options.ts';

export const rsbuild = definePlugin({
  name: 'rsbuild',
  docs: 'https://rsbuild.rs/config/',
  enabledBy: ['@rsbuild/core'],
  configFiles: [`rsbuild.config.${SCRIPT}`],
  binaries: ['rsbuild'],
  replaces: 'default-index',
  config(config, outer) {
    const context = outer.with({ directory: outer.cwd }).in(config.get('root'));
    const parts = [config, ...config.get('environments').values().items()];
    for (const part of parts) readRsbuildOptions(part, context);
    if (config.get('source.entry').mayBeAbsent()) context.entry('src/index', { role: 'runtime' });
    context.data(config.get('server.publicDir.name').or('public'));
  },
  command(line, context) {
    configureIn(line.values('-r', '--root')[0], 'rsbuild', context);
  },
});

/** What a config, each of its environments and each of Rslib's libraries may hold. */
export function readRsbuildOptions(options: ConfigValue, context: PluginContext): void {
  readEntries(options.get('source.entry'), context);
  context.module(options.get('source.preEntry'), { role: 'runtime' });
  context.aliases(options.get('resolve.alias', 'source.alias'));
  context.entry(options.get('html.template').strings(), { role: 'runtime' });
  context.data([...options.get('html.favicon').strings(), ...options.get('output.copy').names('from').strings()]);
  if (/usage|entry/.test(options.get('output.polyfill').string() ?? '')) context.implied('core-js', 'runtime');
  if (options.get('moduleFederation.options').exists())
    context.configure('module-federation', options.get('moduleFederation.options'));
  context.tsconfig(options.get('source.tsconfigPath'));
  readWebpackOptions(options.get('tools.rspack'), context);
  readWebpackChain(options.get('tools'), 'bundlerChain', context);
  readRollupPlugins(options.get('plugins'), context);
}
