import { SCRIPT } from '../extensions.ts';
import { extendConfigs } from '../shared/short-names.ts';
import { definePlugin } from '../plugin.ts';
import { implyTypeScriptLoaders, inCwd } from '../workspace-context.ts';
import { readWebpackConfigs } from './webpack-options.ts';

export const webpack = definePlugin({
  name: 'webpack',
  docs: 'https://webpack.js.org/configuration/',
  enabledBy: ['webpack', 'webpack-cli'],
  configFiles: [
    `webpack.config{,.*}.${SCRIPT}`,
    `webpack.*.config.${SCRIPT}`,
    `{.webpack/webpack.config,.webpack/webpackfile,webpackfile}.${SCRIPT}`,
  ],
  binaries: ['webpack', 'webpack-cli', 'webpack-dev-server'],
  configFlags: ['--config', '-c', '--extends', '-e'],
  replaces: 'default-index',
  config(config, context) {
    implyTypeScriptLoaders(context, ['ts-node']);
    if (context.file.endsWith('.babel.js')) context.implied('@babel/register');
    extendConfigs(config.get('extends').strings(), 'webpack', inCwd(context));
    readWebpackConfigs(config, context);
  },
  command(line, context) {
    context.implied(['webpack', 'webpack-cli']);
    if (/^(?:serve|server|s)$/.test(line.argv[0] ?? '')) context.implied('webpack-dev-server');
    if (line.has('--analyze')) context.implied('webpack-bundle-analyzer');
    const operands = line
      .positionals(['-c', '--config', '-e', '--extends', '-o', '--output-path', '--output-filename'])
      .filter((word) => word.includes('/'));
    context.entry([...operands, ...line.values('--entry')], { role: 'runtime' });
  },
});
