import { definePlugin } from '../plugin.ts';

export const c8 = definePlugin({
  name: 'c8',
  docs: 'https://github.com/bcoe/c8#cli-options--configuration',
  enabledBy: ['c8'],
  configFiles: ['.{c8,nyc}rc{,.json}'],
  manifestKey: 'c8',
  binaries: ['c8'],
  configFlags: [],
  config(config, context) {
    context.implied(config.get('reporter'));
    if (config.get('experimental-monocart', 'experimentalMonocart').is(true))
      context.implied('monocart-coverage-reports');
  },
  command(line, context) {
    context.implied(line.values('-r', '--reporter'));
    if (line.has('--experimental-monocart')) context.implied('monocart-coverage-reports');
  },
});
