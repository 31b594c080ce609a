import type { ConfigValue } from '../evaluate/config-value.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { NOT_ROUTES } from './shared/files.ts';

const CODE = '{js,jsx,ts,tsx}';
const BY_PLACE = [
  `{app,global,loading,access,layouts/index,models/**/*,locales/*,pages/**/{model,models/*,locales/*}}.${CODE}`,
  '{global,overrides}.{css,less,sass,scss}',
  ...NOT_ROUTES,
];
const PAGES = [`pages/**/*.${CODE}`, '!pages/**/{components,component,utils,util}/**', '!**/_*', ...NOT_ROUTES];
const MAX_ROUTE_DEPTH = 32;

export const umi = definePlugin({
  name: 'umi',
  docs: 'https://v3.umijs.org/docs/directory-structure',
  enabledBy: ['umi', '@umijs/max'],
  configFiles: ['{.umirc,config/config}{,.*}.{js,ts}'],
  role: 'runtime',
  replaces: 'default-index',
  virtualModules: ['@@/*', '*/.umi/*', 'umi'],
  impliedPackages: words('react react-dom @umijs/* umi-plugin-* umi-preset-*'),
  entries: [{ files: ['{mock/**/*,src/pages/**/_mock,plugin}.{js,ts}'], role: 'support' }],
  config(config, outer) {
    const root = outer.with({ directory: outer.workspace.directory });
    const source = root.project.files.hasDirectory(root.path('src')) ? root.in('src') : root;
    source.entry(BY_PLACE);
    source.alias('@', '.');
    root.aliases(config.get('alias'));
    root.module(config.get('plugins', 'presets').strings(), { role: 'support' });
    root.searchRoot('public', 'public');
    // A config for one environment only adds to the main one.
    const isMain = !/(?:config|rc)\.[\w-]+\.\w+$/.test(outer.file);
    if (config.get('routes').exists()) enterRoutes(config.get('routes'), source);
    else if (isMain) source.entry(PAGES);
  },
});

/** A route's files are spelled from `pages`, or with `@/` from the source folder. */
function enterRoutes(top: ConfigValue, source: PluginContext): void {
  for (
    let routes = top, depth = 0;
    routes.exists() && depth < MAX_ROUTE_DEPTH;
    routes = routes.get('routes'), depth++
  ) {
    const written = source.strings(routes.get('component', 'wrappers'), 'files');
    source.in('pages').entry(written.map((path) => path.replace(/^@\//, '../')));
  }
}
