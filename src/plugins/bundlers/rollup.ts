import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { configsGivenTo } from '../shared/tool-apis.ts';
import { readGlobals, readRollupPlugins } from './shared-options.ts';

const VALUE_FLAGS = words(`-c --config -d --dir -o --file -f --format -n --name -e --external -g --globals -p
  --plugin --environment --configPlugin`);

export const rollup = definePlugin({
  name: 'rollup',
  docs: 'https://rollupjs.org/configuration-options/',
  enabledBy: ['rollup'],
  configFiles: [`rollup.config{,.*}.${SCRIPT}`],
  binaries: ['rollup'],
  setup(context) {
    for (const [config, script] of configsGivenTo(context, 'rollup', ['rollup', 'watch']))
      readRollupConfig(config, script.additions());
  },
  config: readRollupConfig,
  command(line, context) {
    const globals = line.values('-g', '--globals').flatMap((pairs) => pairs.split(',').map((pair) => pair.split(':')));
    const options = context.value({ globals: Object.fromEntries(globals) });
    readGlobals(options, context.value(line.values('-f', '--format')), context);
    context.entry([...line.positionals(VALUE_FLAGS), ...line.values('-i', '--input')], { role: 'runtime' });
    const plugins = line
      .values('-p', '--plugin', '--configPlugin')
      .flatMap((value) => value.replace(/=.*/, '').split(','));
    context.implied(plugins.flatMap((name) => [name, `@rollup/plugin-${name}`, `rollup-plugin-${name}`]));
  },
});

export function readRollupConfig(config: ConfigValue, outer: PluginContext): void {
  const context = outer.with({ directory: outer.cwd });
  context.entry(config.get('input').values(), { role: 'runtime' });
  context.aliases(config.get('resolve.alias'));
  context.tsconfig(config.get('tsconfig', 'resolve.tsconfigFilename'));
  readRollupPlugins(config.get('plugins', 'output.plugins'), context);
  for (const build of config.items()) readGlobals(build, build.get('output.format', 'format'), context);
}
