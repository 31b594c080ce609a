import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { NOT_ROUTES } from './shared/files.ts';
import { words } from '../shared/names.ts';
import { declaredMajorOf } from '../shared/versions.ts';
import { ROUTE_EXPORTS, enterAppShell, enterFlatRoutes, enterNestedFlatRoutes } from './shared/route-modules.ts';

const DEFINED_ROUTE = /\broute\(\s*["'`][^"'`]*["'`]\s*,\s*["'`]([^"'`]+)/g;

export const remix = definePlugin({
  name: 'remix',
  docs: 'https://v2.remix.run/docs/file-conventions/routes',
  enabledBy: ['@remix-run/dev'],
  configFiles: [`remix.config.${SCRIPT}`],
  role: 'runtime',
  virtualModules: ['virtual:remix/*'],
  impliedPackages: words('react react-dom isbot @remix-run/node @remix-run/react @remix-run/cloudflare'),
  entries: [{ files: [`remix.init/index.${SCRIPT}`], role: 'support' }],
  config(config, context) {
    const [plugin] = context.bundlerCalls('@remix-run/dev', 'vitePlugin');
    const options = plugin?.argument(0) ?? config;
    const app = context.in(options.get('appDirectory').or('app'));
    const ignored = options.get('ignoredRouteFiles');
    enterAppShell(app);
    context.entry(options.get('server'));
    if (context.declares('remix-flat-routes')) enterNestedFlatRoutes(app.in('routes'), app.value(undefined));
    else if (hasNestedFolders(context))
      app.entry(['routes/**/*.{js,jsx,ts,tsx,mdx}', ...NOT_ROUTES], { exports: ROUTE_EXPORTS });
    else enterFlatRoutes(app, 'routes', ignored);
    // `defineRoutes` hands its helper to a callback, so the calls are read from the text.
    for (const path of context.files([`{remix,vite}.config.${SCRIPT}`])) {
      const defined = [...(context.project.readText(path) ?? '').matchAll(DEFINED_ROUTE)];
      app.entry(
        defined.map((match) => match[1]),
        { exports: ROUTE_EXPORTS },
      );
    }
    if (options.get('future.v3_routeConfig').is(true)) context.configure('react-router', options);
  },
});

/** Remix 1 made a route of every file at any depth. */
function hasNestedFolders(context: PluginContext): boolean {
  return declaredMajorOf(context, '@remix-run/dev') === 1 || context.declares('@remix-run/v1-route-convention');
}
