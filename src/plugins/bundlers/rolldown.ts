import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { configsGivenTo } from '../shared/tool-apis.ts';
import { readRollupConfig } from './rollup.ts';

export const rolldown = definePlugin({
  name: 'rolldown',
  docs: 'https://rolldown.rs/reference/config-options',
  enabledBy: ['rolldown'],
  configFiles: [`rolldown.config{,.*}.${SCRIPT}`],
  binaries: ['rolldown'],
  setup(context) {
    for (const [config, script] of configsGivenTo(context, 'rolldown', ['rolldown', 'build', 'watch']))
      readRollupConfig(config, script.additions());
  },
  config: readRollupConfig,
  command: (line, context) =>
    context.entry(line.positionals(['-c', '--config', '-d', '--dir', '-o', '--file']), { role: 'runtime' }),
});
