import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { NOT_ROUTES } from './shared/files.ts';
import { words } from '../shared/names.ts';

export const waku = definePlugin({
  name: 'waku',
  docs: 'https://waku.gg/#routing',
  enabledBy: ['waku'],
  configFiles: [`waku.config.${SCRIPT}`],
  role: 'runtime',
  impliedPackages: ['react', 'react-dom', 'react-server-dom-webpack'],
  config(config, context) {
    const source = context.in(config.get('srcDir').or('src'));
    source.entry(['pages/**/*.{js,jsx,ts,tsx,mdx}', '!pages/**/_{components,hooks}/**', ...NOT_ROUTES], {
      exports: words('default getConfig GET HEAD POST PUT PATCH DELETE OPTIONS'),
    });
    source.entry([
      '{entries,main,server-entry,client-entry,waku.server,waku.client,pages.gen}.{js,jsx,ts,tsx}',
      'middleware/*.{js,ts}',
    ]);
  },
});
