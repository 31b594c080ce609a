import type { CommandLine } from '../command-line.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { configsGivenTo } from '../shared/tool-apis.ts';

const VALUE_FLAGS = words(`-c --config -d --out-dir --format --target --external --onSuccess --on-success
  --tsconfig --platform --global-name --ignore-watch --publicDir --public-dir --copy --env-file --root`);

export const tsup = definePlugin({
  name: 'tsup',
  docs: 'https://tsup.egoist.dev/#using-custom-configuration',
  enabledBy: ['tsup'],
  configFiles: [`tsup.config.${SCRIPT}`, 'tsup.config.json'],
  manifestKey: 'tsup',
  binaries: ['tsup', 'tsup-node'],
  setup(context) {
    for (const [config, script] of configsGivenTo(context, 'tsup', ['build']))
      script.additions().configure('tsup', config);
  },
  config(config, outer) {
    const context = outer.with({ directory: outer.cwd });
    readLibraryBuilds(config, context);
    context.module(config.get('inject'), { role: 'runtime' });
    context.aliases(config.get('esbuildOptions.alias'));
    context.data(config.get('publicDir').is(true) ? 'public' : config.get('publicDir').strings());
    if (config.get('experimentalDts').exists()) context.implied('@microsoft/api-extractor');
    if (config.get('target').is('es5')) context.implied('@swc/core');
    context.implied(config.get('minify').strings());
  },
  command: readLibraryCommand,
});

/** What tsup and tsdown share. Each build of a list is read alone, since its `!` globs hold for it alone. */
export function readLibraryBuilds(config: ConfigValue, context: PluginContext): void {
  for (const build of config.items()) {
    context.entry(build.get('entry', 'entryPoints').values(), { role: 'runtime' });
    context.entry(build.get('dts.entry').values(), { role: 'runtime' });
    context.tsconfig(build.get('tsconfig'));
    context.run(build.get('onSuccess').strings());
  }
}

export function readLibraryCommand(line: CommandLine, context: PluginContext): void {
  const named = line.argv.flatMap((word) => /^--entry(?:\.[^=]+)?=(.+)/.exec(word)?.[1] ?? []);
  context.entry([...line.positionals(VALUE_FLAGS), ...named], { role: 'runtime' });
  context.module(line.values('--inject'), { role: 'runtime' });
  context.data(line.values('--publicDir', '--public-dir', '--copy'));
  context.tsconfig(line.values('--tsconfig'));
  context.run(line.values('--onSuccess', '--on-success'));
}
