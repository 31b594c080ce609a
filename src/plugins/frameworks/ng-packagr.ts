import { definePlugin } from '../plugin.ts';

export const ngPackagr = definePlugin({
  name: 'ng-packagr',
  docs: 'https://github.com/ng-packagr/ng-packagr/blob/main/docs/secondary-entrypoints.md',
  enabledBy: ['ng-packagr'],
  configFiles: ['**/ng-package.json'],
  binaries: ['ng-packagr'],
  configFlags: ['-p', '--project'],
  role: 'runtime',
  config(config, context) {
    if (!config.exists()) return;
    context.entry(config.get('lib.entryFile').or('src/public_api.ts'));
    context.searchRoot(config.get('lib.styleIncludePaths'), 'styles');
    context.data(config.get('assets').names('input').strings());
  },
});
