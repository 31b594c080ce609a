import { readViteResolution } from '../bundlers/vite.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { NOT_ROUTES } from './shared/files.ts';
import { words } from '../shared/names.ts';

export const solidStart = definePlugin({
  name: 'solid-start',
  docs: 'https://docs.solidjs.com/solid-start/building-your-application/routing',
  enabledBy: ['@solidjs/start'],
  configFiles: [`app.config.${SCRIPT}`],
  role: 'runtime',
  impliedPackages: ['solid-js', 'vinxi'],
  config(file, context) {
    const config = context.bundlerCalls('@solidjs/start/config')[0]?.argument(0) ?? file;
    const app = context.in(config.get('appRoot').or('src'));
    app.entry('{app,entry-client,entry-server}.{js,jsx,ts,tsx}');
    app.in(config.get('routeDir').or('routes')).entry(['**/*.{js,jsx,ts,tsx,mdx}', ...NOT_ROUTES], {
      exports: words('default route GET HEAD POST PUT PATCH DELETE OPTIONS'),
    });
    app.alias('~', '.');
    context.entry(config.get('middleware'));
    readViteResolution(config.get('vite'), context);
  },
});
