import type { ConfigValue } from '../evaluate/config-value.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { configsGivenTo } from '../shared/tool-apis.ts';

export const esbuild = definePlugin({
  name: 'esbuild',
  docs: 'https://esbuild.github.io/api/#entry-points',
  enabledBy: ['esbuild'],
  binaries: ['esbuild'],
  configFlags: [],
  setup(context) {
    for (const [options, script] of configsGivenTo(context, 'esbuild', ['build', 'buildSync', 'context']))
      readOptions(options, script);
  },
  command(line, context) {
    context.tsconfig(line.values('--tsconfig'));
    context.implied(line.values('--jsx-import-source'), 'runtime');
    for (const word of line.argv) {
      const alias = /^--alias:([^=]+)=(.+)/.exec(word);
      if (alias) context.alias(alias[1], alias[2]);
    }
    const injected = line.argv.flatMap((word) => /^--inject:(.+)/.exec(word)?.[1] ?? []);
    context.entry([...line.positionals().map((word) => word.replace(/^[^=]*=/, '')), ...injected], { role: 'runtime' });
  },
});

function readOptions(options: ConfigValue, outer: PluginContext): void {
  const context = outer.in(options.get('absWorkingDir'));
  const entries = options.get('entryPoints').values();
  // Other scripts bundle whatever they are given, to measure or serve it.
  context.entry(/build|bundle/.test(context.file) ? entries : entries.strings(), { role: 'runtime' });
  context.module(options.get('inject'), { role: 'runtime' });
  context.aliases(options.get('alias'));
  context.tsconfig(options.get('tsconfig'));
  context.searchRoot(options.get('nodePaths').strings(), 'modules');
  context.implied(options.get('jsxImportSource').strings(), 'runtime');
}
