import type { ConfigValue, ConfigCall } from '../evaluate/config-value.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { enterFiles, filesBelow, excluding, NOT_ROUTES } from './shared/files.ts';
import { ROUTE_EXPORTS, enterAppShell, enterFlatRoutes, enterNestedFlatRoutes } from './shared/route-modules.ts';

const HELPERS = '@react-router/dev/routes';
const MAX_ROUTE_DEPTH = 32;

export const reactRouter = definePlugin({
  name: 'react-router',
  docs: 'https://reactrouter.com/api/framework-conventions/routes.ts',
  enabledBy: ['@react-router/dev'],
  configFiles: [`react-router.config.${SCRIPT}`],
  role: 'runtime',
  virtualModules: ['*/+types/*', '*/+types', 'virtual:react-router/*'],
  // The default server and client entries import these.
  impliedPackages: ['react', 'react-dom', 'react-router', '@react-router/node', 'isbot'],
  config(config, context) {
    const app = context.in(config.get('appDirectory').or('app'));
    enterAppShell(app);
    for (const file of app.files(`routes.${SCRIPT_OR_JSX}`)) {
      enterFiles(app, [file]);
      readRoutes(app.with({ file }));
    }
  },
});

function readRoutes(app: PluginContext): void {
  const direct = app.callsIn(app.file, HELPERS);
  const bases = direct.filter(({ name }) => name === 'relative').map((call) => app.in(call.argument(0)));
  const conventions = ['@react-router/fs-routes', 'react-router-auto-routes', 'remix-flat-routes'];
  for (const call of [...direct, ...conventions.flatMap((name) => app.callsIn(app.file, name))]) readCall(app, call);
  // The value also leads to routes that other files define, and to those written as objects.
  let level = [app.read(app.file)];
  for (let depth = 0; depth < MAX_ROUTE_DEPTH && level.length > 0; depth++) {
    level = level.flatMap((routes) => readLevel(app, routes));
  }
  if (bases.length > 0 || app.declares('@react-router/remix-routes-option-adapter')) {
    // These hand out route helpers of their own, whose calls cannot be followed.
    const named = app.project.readText(app.file)?.match(/(?<=["'])[^"'\n]+\.(?:[jt]sx?|mdx)(?=["'])/g) ?? [];
    for (const base of [app, ...bases]) enterModules(base, named);
  }
}

/** Returns the lists of child routes. */
function readLevel(app: PluginContext, routes: ConfigValue): ConfigValue[] {
  const objects = routes.items().filter((route) => route.keys().includes('file'));
  for (const route of objects) enterModules(app, route.get('file').strings());
  const nested = routes.calls().flatMap((call) => {
    readCall(app, call);
    return call.specifier === HELPERS ? [1, 2, 3].map((index) => call.argument(index)) : [];
  });
  return [...nested, ...objects.map((route) => route.get('children'))].filter((value) => value.exists());
}

function readCall(app: PluginContext, call: ConfigCall): void {
  const options = call.argument(0);
  if (call.specifier === '@react-router/fs-routes') {
    enterFlatRoutes(app, options.get('rootDirectory').or('routes'), options.get('ignoredRouteFiles'));
  } else if (call.specifier === 'remix-flat-routes') {
    for (const folder of options.strings())
      enterNestedFlatRoutes(app.in(folder), call.argument(2).get('ignoredRouteFiles'));
  } else if (call.specifier === 'react-router-auto-routes') enterAutoRoutes(app, options);
  else if (call.specifier === HELPERS && ['route', 'index', 'layout'].includes(call.name)) {
    const file = call.argument(call.name === 'route' ? 1 : 0);
    if (file.hasUnknown()) app.unknown('files', 'a route module could not be worked out');
    enterModules(app, file.strings());
  }
}

function enterModules(app: PluginContext, written: readonly string[]): void {
  const paths = written.map((path) => app.path(path)).filter((path) => app.project.files.has(path));
  enterFiles(app, paths, ROUTE_EXPORTS);
}

/** Every file is a route, unless its name or a folder's starts with the colocation character. */
function enterAutoRoutes(app: PluginContext, options: ConfigValue): void {
  const marker = `/${options.get('colocationChar').string() ?? '+'}`;
  const globs = ['**/*.{js,jsx,ts,tsx,md,mdx}', ...NOT_ROUTES, ...excluding(options.get('ignoredRouteFiles'))];
  for (const folder of options.get('routesDir').values().or('routes').strings()) {
    for (const [path, below] of [app, app.in('..')].flatMap((base) => filesBelow(base.in(folder), globs))) {
      if (!`/${below}`.includes(marker)) enterFiles(app, [path], ROUTE_EXPORTS);
    }
  }
}
