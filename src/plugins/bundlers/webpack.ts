import { extension } from '../../project/paths.ts';
import { SCRIPT } from '../extensions.ts';
import { flagsAsKeys } from '../flag-keys.ts';
import { configsGivenTo } from '../shared/tool-apis.ts';
import { extendConfigs } from '../shared/short-names.ts';
import { definePlugin } from '../plugin.ts';
import { implyTypeScriptLoaders, inCwd } from '../workspace-context.ts';
import { readWebpackConfigs } from './webpack-options.ts';

/** In the order in which webpack-cli tries them. */
const TYPESCRIPT_LOADERS = ['ts-node', 'sucrase', '@babel/register', 'esbuild-register', '@swc/register', 'tsx'];
const DATA_PARSERS = new Map([
  ['.json5', 'json5'],
  ['.yaml', 'js-yaml'],
  ['.yml', 'js-yaml'],
  ['.toml', 'toml'],
]);

export const webpack = definePlugin({
  name: 'webpack',
  docs: 'https://webpack.js.org/configuration/',
  enabledBy: ['webpack', 'webpack-cli'],
  configFiles: [
    `webpack.config{,.*}.${SCRIPT}`,
    `webpack.*.config.${SCRIPT}`,
    `{.webpack/webpack.config,.webpack/webpackfile,webpackfile}.${SCRIPT}`,
    '{webpack.config,.webpack/webpack.config,.webpack/webpackfile}.{json,json5,yaml,yml,toml}',
  ],
  binaries: ['webpack', 'webpack-cli', 'webpack-dev-server'],
  configFlags: ['--config', '-c', '--extends', '-e'],
  replaces: 'default-index',
  setup(context) {
    for (const [config, script] of configsGivenTo(context, 'webpack', ['default', 'webpack']))
      readWebpackConfigs(config, script.additions());
  },
  config(config, context) {
    const loader = TYPESCRIPT_LOADERS.find((name) => context.declares(name));
    if (loader !== undefined) implyTypeScriptLoaders(context, [context.file.endsWith('.mts') ? 'tsx' : loader]);
    context.implied(DATA_PARSERS.get(extension(context.file)));
    if (context.file.endsWith('.babel.js')) context.implied('@babel/register');
    extendConfigs(config.get('extends').strings(), 'webpack', inCwd(context));
    readWebpackConfigs(config, context);
  },
  overrides: (line) => flagsAsKeys(line, ['context']),
  command(line, context) {
    context.implied(['webpack', 'webpack-cli']);
    if (/^(?:serve|server|s)$/.test(line.argv[0] ?? '')) context.implied('webpack-dev-server');
    if (line.has('--analyze')) context.implied('webpack-bundle-analyzer');
    const operands = line
      .positionals(['-c', '--config', '-e', '--extends', '-o', '--output-path', '--output-filename', '--context'])
      .filter((word) => word.includes('/'));
    context.in(line.values('--context')).entry([...operands, ...line.values('--entry')], { role: 'runtime' });
  },
});
