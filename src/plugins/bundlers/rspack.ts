import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { configsGivenTo } from '../shared/tool-apis.ts';
import { readWebpackConfigs } from './webpack-options.ts';

export const rspack = definePlugin({
  name: 'rspack',
  docs: 'https://rspack.rs/config/',
  enabledBy: ['@rspack/core', '@rspack/cli'],
  configFiles: [`rspack.config{,.*}.${SCRIPT}`],
  binaries: ['rspack'],
  replaces: 'default-index',
  setup(context) {
    for (const [config, script] of configsGivenTo(context, '@rspack/core', ['default', 'rspack']))
      readWebpackConfigs(config, script.additions());
  },
  config: readWebpackConfigs,
  command(line, context) {
    context.entry(line.values('--entry'), { role: 'runtime' });
    context.implied('@rspack/core');
    if (/^(?:serve|dev|preview)$/.test(line.argv[0] ?? '')) context.implied('@rspack/dev-server');
  },
});
