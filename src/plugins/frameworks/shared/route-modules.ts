import type { ConfigValue } from '../../evaluate/config-value.ts';
import { SCRIPT_OR_JSX } from '../../extensions.ts';
import type { PluginContext, Texts } from '../../plugin.ts';
import { enterFiles, filesBelow, excluding, NOT_ROUTES } from './files.ts';
import { words } from '../../shared/names.ts';

const ROUTE = '{js,jsx,ts,tsx,md,mdx}';

export const ROUTE_EXPORTS = words(`default loader clientLoader action clientAction middleware clientMiddleware
  unstable_middleware unstable_clientMiddleware ErrorBoundary CatchBoundary HydrateFallback Layout headers handle links
  meta shouldRevalidate unstable_shouldReload config ServerComponent ServerErrorBoundary ServerLayout
  ServerHydrateFallback`);

/** The files that Remix and React Router load from the app directory whatever the routes are. */
export function enterAppShell(app: PluginContext): void {
  app.entry(`root.${SCRIPT_OR_JSX}`, { exports: ROUTE_EXPORTS });
  app.entry(`entry.{client,server,rsc,ssr}.${SCRIPT_OR_JSX}`);
}

/** A route is a file in the folder, or a subfolder's `route` or `index` file. What is ignored is spelled from `app`. */
export function enterFlatRoutes(app: PluginContext, folder: Texts, ignored: ConfigValue): void {
  const excluded = new Set(app.files(ignored.strings().flatMap((glob) => [glob, `${glob}/{route,index}.*`])));
  const routes = app.in(folder).files([`*.${ROUTE}`, `*/{route,index}.${ROUTE}`, ...NOT_ROUTES]);
  enterFiles(
    app,
    routes.filter((path) => !excluded.has(path)),
    ROUTE_EXPORTS,
  );
}

/** remix-flat-routes: a folder that ends in `+` holds routes as the top one does. */
export function enterNestedFlatRoutes(routes: PluginContext, ignored: ConfigValue): void {
  for (const [path, below] of filesBelow(routes, [`**/*.${ROUTE}`, ...NOT_ROUTES, ...excluding(ignored)])) {
    const flat = below.replaceAll('+/', '.');
    const isRoute = !flat.includes('/') || /\/(?:index|route|layout|page|_[^/]+|[^/]+\.route)\.\w+$/.test(flat);
    if (isRoute) enterFiles(routes, [path], ROUTE_EXPORTS);
  }
}
