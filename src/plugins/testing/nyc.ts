import { flagsAsKeys } from '../flag-keys.ts';
import { definePlugin } from '../plugin.ts';

export const nyc = definePlugin({
  name: 'nyc',
  docs: 'https://github.com/istanbuljs/nyc#configuring-nyc',
  enabledBy: ['nyc'],
  configFiles: ['.nycrc{,.json,.yml,.yaml}', 'nyc.config.{js,cjs,mjs}'],
  manifestKey: 'nyc',
  binaries: ['nyc'],
  configFlags: ['--nycrc-path'],
  config(config, context) {
    context.module(config.get('extends', 'require'));
    context.implied(config.get('reporter'));
  },
  overrides: (line) => flagsAsKeys(line, ['require', 'reporter']),
});
