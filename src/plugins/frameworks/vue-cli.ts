import { readStyleOptions } from '../bundlers/shared-options.ts';
import { readWebpackChain, readWebpackHook } from '../bundlers/webpack-options.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';

export const vueCli = definePlugin({
  name: 'vue-cli',
  docs: 'https://cli.vuejs.org/config/',
  enabledBy: ['@vue/cli-service'],
  configFiles: [`vue.config.${SCRIPT}`],
  manifestKey: 'vue',
  binaries: ['vue-cli-service'],
  configFlags: [],
  role: 'runtime',
  impliedPackages: ['@vue/cli-plugin-*', 'vue-cli-plugin-*', 'core-js'],
  config(config, context) {
    const pages = config.get('pages').values();
    context.entry(pages.exists() ? pages.names('entry') : `src/main.${SCRIPT_OR_JSX}`);
    context.entry(pages.get('template').or('public/index.html'));
    context.alias('@', './src');
    context.searchRoot('public', 'public');
    readWebpackHook(config.get('configureWebpack'), context);
    readWebpackChain(config, 'chainWebpack', context);
    readStyleOptions(config.get('css.loaderOptions').values(), context.additions());
    context.entry(config.get('pwa.workboxOptions.swSrc').strings());
  },
  setup(context) {
    const local = context.value(context.workspace.manifest.json).get('vuePlugins.service', 'vuePlugins.ui');
    context.entry(local, { role: 'support' });
  },
  command(line, context) {
    const [command, ...operands] = line.positionals(['--mode', '--dest', '--target', '--name', '--formats']);
    if (command === 'build' || command === 'serve') context.entry([...operands, ...line.values('--entry')]);
  },
});
