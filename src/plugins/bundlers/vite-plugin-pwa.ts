import { definePlugin } from '../plugin.ts';
import { viteProjectOf } from './vite.ts';

export const vitePluginPwa = definePlugin({
  name: 'vite-plugin-pwa',
  docs: 'https://vite-pwa-org.netlify.app/guide/inject-manifest',
  enabledBy: ['vite-plugin-pwa'],
  virtualModules: ['virtual:pwa-*'],
  impliedPackages: ['workbox-build', 'workbox-window'],
  setup(context) {
    for (const call of context.bundlerCalls('vite-plugin-pwa')) {
      const options = call.argument(0);
      if (options.get('pwaAssets').exists()) context.implied('@vite-pwa/assets-generator');
      if (!options.get('strategies').is('injectManifest')) continue;
      const folder = viteProjectOf(context).root.in(options.get('srcDir').or('public'));
      folder.entry(options.get('filename').or('sw.js'), { role: 'runtime' });
    }
  },
});
