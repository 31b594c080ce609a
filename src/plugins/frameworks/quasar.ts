import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';

export const quasar = definePlugin({
  name: 'quasar',
  docs: 'https://quasar.dev/quasar-cli-vite/quasar-config-file',
  enabledBy: ['@quasar/app-vite', '@quasar/app-webpack'],
  configFiles: [`quasar.{config,conf}.${SCRIPT}`],
  role: 'runtime',
  virtualModules: ['#q-app', '#q-app/*', '*/.quasar/*'],
  impliedPackages: words('quasar vue vue-router @quasar/extras @quasar/quasar-app-extension-* quasar-app-extension-*'),
  entries: [
    { files: ['index.html', 'src/App.vue', `src/{router,stores,store}/index.${SCRIPT}`, 'src/css/quasar.variables.*'] },
    { files: [`src-{pwa,ssr,electron,bex}/*.${SCRIPT}`, `src-ssr/middlewares/*.${SCRIPT}`] },
  ],
  config(config, context) {
    const source = context.in('src');
    source.in('boot').entry(config.get('boot').names('path'));
    source.in('css').entry(config.get('css'));
    context.entry(config.get('sourceFiles').values());
    context.alias('app', '.');
    context.alias('src', './src');
    for (const name of words('components layouts pages assets boot stores')) source.alias(name, `./${name}`);
    context.aliases(config.get('build.alias'));
    context.implied(config.get('build.vitePlugins').names().strings(), 'support');
  },
});
