import { dirname } from '../../project/paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { configsGivenTo } from '../shared/tool-apis.ts';
import { readRollupPlugins } from './shared-options.ts';
import { readLibraryBuilds, readLibraryCommand } from './tsup.ts';

const OPTIONAL_CHECKS = new Map([
  ['publint', 'publint'],
  ['attw', '@arethetypeswrong/core'],
  ['unused', 'unplugin-unused'],
]);

export const tsdown = definePlugin({
  name: 'tsdown',
  docs: 'https://tsdown.dev/options/entry',
  enabledBy: ['tsdown'],
  configFiles: [`tsdown.config.${SCRIPT}`, 'tsdown.config.json'],
  manifestKey: 'tsdown',
  binaries: ['tsdown'],
  impliedPackages: ['@tsdown/css'],
  setup(context) {
    for (const [config, script] of configsGivenTo(context, 'tsdown', ['build']))
      script.additions().configure('tsdown', config);
  },
  config(config, outer) {
    const context = outer.in(config.get('cwd').strings());
    for (const base of [context, ...packagesOf(config.get('workspace'), context)]) {
      readLibraryBuilds(config, base);
      if (config.get('entry').mayBeAbsent()) base.entry('src/index.ts', { role: 'runtime' });
    }
    context.aliases(config.get('alias'));
    context.data(config.get('copy').names('from').strings());
    readRollupPlugins(config.get('plugins'), context);
    for (const [option, name] of OPTIONAL_CHECKS) if (config.get(option).items().length > 0) context.implied(name);
  },
  command(line, context) {
    readLibraryCommand(line, context);
    for (const [option, name] of OPTIONAL_CHECKS) if (line.has(`--${option}`)) context.implied(name);
  },
});

/** With `workspace`, the config also builds each of the packages that the option selects. */
function packagesOf(option: ConfigValue, context: PluginContext): PluginContext[] {
  if (option.items().length === 0) return [];
  const written = option.names('include').strings();
  const folders = written.length === 0 || written.includes('auto') ? ['*/**'] : written;
  const excluded = option.get('exclude').or('**/{dist,test,tests,temp,tmp}/**').strings();
  return context
    .files([
      ...folders.map((folder) => `${folder}/package.json`),
      ...excluded.map((glob) => `!${glob}{,/package.json}`),
    ])
    .map((manifest) => context.with({ directory: dirname(manifest) }));
}
