import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { offerDirectories } from './shared/auto-imports.ts';
import { NOT_ROUTES } from './shared/files.ts';
import { words } from '../shared/names.ts';

const ENTRYPOINT = '{html,js,jsx,ts,tsx,css,scss,sass,less,styl}';

export const wxt = definePlugin({
  name: 'wxt',
  docs: 'https://wxt.dev/guide/essentials/entrypoints.html',
  enabledBy: ['wxt'],
  configFiles: [`wxt.config.${SCRIPT}`, `web-ext.config.${SCRIPT}`],
  role: 'runtime',
  virtualModules: ['#imports', '#i18n', '*/.wxt/*'],
  config(config, context) {
    if (context.file.includes('web-ext.config')) return;
    const source = context.in(config.get('srcDir'));
    source.in(config.get('entrypointsDir').or('entrypoints')).entry([`{*,*/index}.${ENTRYPOINT}`, ...NOT_ROUTES]);
    source.entry(`app.config.${SCRIPT}`);
    context.entry(`modules/{*,*/index}.${SCRIPT}`, { role: 'support' });
    context.module(config.get('modules'), { role: 'support' });
    if (!config.get('imports').is(false)) {
      offerDirectories(source, [
        ...words('components composables hooks utils'),
        ...config.get('imports.dirs').strings(),
      ]);
    }
    for (const alias of ['~', '@']) source.alias(alias, '.');
    for (const alias of ['~~', '@@']) context.alias(alias, '.');
    context.aliases(config.get('alias'));
    if (context.declares('@wxt-dev/auto-icons')) source.data('assets/icon.png');
  },
});
