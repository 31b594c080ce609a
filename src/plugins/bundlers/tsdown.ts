import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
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
  setup(context) {
    for (const [config, script] of configsGivenTo(context, 'tsdown', ['build']))
      script.additions().configure('tsdown', config);
  },
  config(config, outer) {
    const context = outer.in(config.get('cwd').strings());
    readLibraryBuilds(config, context);
    if (config.get('entry').mayBeAbsent()) context.entry('src/index.ts', { role: 'runtime' });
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
