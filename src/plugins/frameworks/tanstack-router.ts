import { posix } from 'node:path';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { safeRegex } from '../evaluate/regexes.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { enterFiles, filesBelow, NOT_ROUTES } from './shared/files.ts';
import { words, stemOf } from '../shared/names.ts';

const VIRTUAL_ROUTES = '@tanstack/virtual-file-routes';
const ROUTE_MODULE = words(
  'Route ServerRoute APIRoute default component errorComponent pendingComponent notFoundComponent loader',
);
const BUNDLER_PLUGINS = ['vite', 'rspack', 'webpack', 'esbuild'].map((bundler) => `@tanstack/router-plugin/${bundler}`);
export const START_PLUGINS = ['react', 'solid', 'vue'].flatMap((view) =>
  ['vite', 'rsbuild'].map((bundler) => `@tanstack/${view}-start/plugin/${bundler}`),
);
const QUOTED = /(?<=["'])[^"'\n]+(?=["'])/g;
const MAX_ROUTE_DEPTH = 32;

export const tanstackRouter = definePlugin({
  name: 'tanstack-router',
  docs: 'https://tanstack.com/router/latest/docs/api/file-based-routing',
  enabledBy: words(
    '@tanstack/router-plugin @tanstack/router-cli @tanstack/router-vite-plugin @tanstack/start @tanstack/*-start',
  ),
  configFiles: ['tsr.config.json'],
  role: 'runtime',
  config(config, context) {
    const starts = START_PLUGINS.flatMap((specifier) => context.bundlerCalls(specifier));
    for (const options of starts.map((call) => call.argument(0))) {
      const source = context.in(options.get('srcDirectory', 'tsr.srcDirectory').or('src'));
      const isFromRoot = options.get('tsr').exists();
      readRouter(context, isFromRoot ? context : source, options.get('router', 'tsr').or(config), source);
    }
    const calls = [...BUNDLER_PLUGINS, '@tanstack/router-vite-plugin'].flatMap((specifier) =>
      context.bundlerCalls(specifier),
    );
    const source = context.in(context.declares('@tanstack/start') ? 'app' : 'src');
    for (const call of calls) readRouter(context, context, call.argument(0), source, config);
    if (calls.length === 0 && (starts.length === 0 || config.exists())) readRouter(context, context, config, source);
  },
});

/** Written paths start at `base`, and the default ones at `source`. */
function readRouter(
  root: PluginContext,
  base: PluginContext,
  inline: ConfigValue,
  source: PluginContext,
  file = inline,
): void {
  const option = (name: string): ConfigValue => inline.get(name).or(file.get(name));
  const routes = option('routesDirectory').exists() ? base.in(option('routesDirectory')) : source.in('routes');
  const tree = option('generatedRouteTree')
    .strings()
    .map((path) => base.path(path));
  for (const written of tree.length > 0 ? tree : [source.path('routeTree.gen.ts')]) {
    const path = option('disableTypes').is(true) ? written.replace(/\.tsx?$/, '.js') : written;
    if (root.project.files.has(path)) enterFiles(root, [path]);
    else root.emit({ type: 'virtual-module', pattern: `*/${stemOf(path)}*` });
  }
  const virtual = option('virtualRouteConfig');
  if (!virtual.exists()) return enterFileRoutes(routes, option);
  const files = [root, base].flatMap((context) => context.files(virtual.strings()));
  enterFiles(root, files);
  const trees = files.flatMap((path) => [root.read(path), root.read(path, 'routes')]);
  enterVirtualRoutes(routes, [virtual, ...trees], option);
}

type Options = (name: string) => ConfigValue;

function enterFileRoutes(routes: PluginContext, option: Options): void {
  // The routes that a subtree's `__virtual.ts` names need not follow the naming rules.
  for (const file of routes.files(`**/__virtual.${SCRIPT}`)) {
    enterFiles(routes, [file], ['default']);
    enterRouteModules(
      routes.with({ directory: posix.dirname(file) }),
      routes.project.readText(file)?.match(QUOTED) ?? [],
    );
  }
  const ignoredPrefix = `/${option('routeFileIgnorePrefix').string() || '-'}`;
  const prefix = option('routeFilePrefix').string() ?? '';
  const [ignored] = option('routeFileIgnorePattern')
    .strings()
    .filter(Boolean)
    .map((source) => safeRegex(source));
  for (const [path, below] of filesBelow(routes, ['**/*.{js,jsx,ts,tsx,vue}', ...NOT_ROUTES])) {
    const name = posix.basename(below);
    if (`/${below}`.includes(ignoredPrefix) || below.split('/').some((part) => ignored?.test(part))) continue;
    if (name.startsWith(prefix) || name.startsWith('__')) enterFiles(routes, [path], ROUTE_MODULE);
  }
}

function enterRouteModules(routes: PluginContext, texts: readonly string[]): void {
  const named = texts.filter((text) => /\.(?:[jt]sx?|vue)$/.test(text));
  routes.entry(named, { exports: ROUTE_MODULE });
}

function enterVirtualRoutes(routes: PluginContext, trees: readonly ConfigValue[], option: Options): void {
  if (!trees.some((tree) => tree.calls().length > 0 || tree.get('file').exists())) {
    routes.unknown('files', 'the virtual routes could not be worked out');
  }
  let level = trees;
  for (let depth = 0; depth < MAX_ROUTE_DEPTH && level.length > 0; depth++) {
    level = level.flatMap((nodes) => readVirtualNodes(routes, nodes, option)).filter((nodes) => nodes.exists());
  }
}

/** A node is a call of a helper, or the object that it returns. Returns the lists of children. */
function readVirtualNodes(routes: PluginContext, nodes: ConfigValue, option: Options): ConfigValue[] {
  const objects = nodes.items().filter((node) => node.keys().includes('type'));
  for (const node of objects) {
    enterRouteModules(routes, node.get('file').strings());
    if (node.get('type').is('physical')) enterFileRoutes(routes.in(node.get('directory')), option);
  }
  const nested = nodes.calls().flatMap((call) => {
    if (call.specifier !== VIRTUAL_ROUTES) return [];
    const values = [0, 1, 2].map((index) => call.argument(index));
    const texts = values.flatMap((value) => value.strings());
    if (call.name === 'physical') enterFileRoutes(routes.in(texts.at(-1)), option);
    else enterRouteModules(routes, texts);
    return values;
  });
  return [...nested, ...objects.map((node) => node.get('children'))];
}
