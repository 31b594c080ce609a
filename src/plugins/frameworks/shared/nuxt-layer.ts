import { posix } from 'node:path';
import type { ConfigValue } from '../../evaluate/config-value.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../../extensions.ts';
import type { PluginContext } from '../../plugin.ts';
import { declaredMajorOf } from '../../shared/versions.ts';
import { offerDirectories, offerImports } from './auto-imports.ts';
import { NOT_ROUTES } from './files.ts';
import { readNitroOptions, readNitroServer } from './nitro-server.ts';

const VIEW = '{vue,js,jsx,mjs,ts,tsx}';
const DEFAULT = { exports: ['default'] };
const APP_CONTENT = [
  `app/{app,App,error}.${VIEW}`,
  'app/{assets,components,composables,layouts,middleware,pages,plugins,utils}/**',
];

/** A Nuxt project, or one that it extends. */
export interface NuxtLayer {
  readonly config: ConfigValue;
  readonly root: PluginContext;
  /** `app/` in Nuxt 4's layout, and the root in Nuxt 3's. */
  readonly source: PluginContext;
  /** Other projects extend it from the registry, so all that it offers is public. */
  readonly isPublished: boolean;
  /** A path that may start with an alias, as a path from `source`. */
  readonly locate: (written: string) => string;
}

export function nuxtLayer(root: PluginContext, config: ConfigValue): NuxtLayer {
  const written = config.get('srcDir');
  const source = written.exists() ? root.in(written) : root.in(root.files(APP_CONTENT).length > 0 ? 'app' : '.');
  const toRoot = posix.relative(`/${source.directory}`, `/${root.directory}`) || '.';
  const { manifest, directory } = root.project.workspaceOf(root.path('nuxt.config.ts'));
  const isPackaged = /nuxt\.config/.test(JSON.stringify([manifest.json['main'], manifest.json['exports']]));
  return {
    config,
    root,
    source,
    isPublished: isPackaged && !manifest.isPrivate && directory === root.directory,
    locate: (path) => path.replace(/^(?:~~|@@)(?=\/)/, toRoot).replace(/^[~@](?=\/)/, '.'),
  };
}

/** The files that Nuxt runs or offers by where they lie. */
export function readNuxtLayer(layer: NuxtLayer): void {
  const { config, root, source, locate } = layer;
  const folder = (name: string): PluginContext => source.in(config.get(`dir.${name}`).or(name).strings());
  source.entry([`{app,App,app.root,error}.${VIEW}`, `{,app/}{app.config,router.options}.${SCRIPT}`], DEFAULT);
  source.data('{,app/}spa-loading-template.html');
  for (const name of ['pages', 'layouts']) folder(name).entry([`**/*.${VIEW}`, '!**/-*.*', ...NOT_ROUTES], DEFAULT);
  for (const name of ['middleware', 'plugins'])
    folder(name).entry([`{*,*/index}.${SCRIPT_OR_JSX}`, ...NOT_ROUTES], DEFAULT);
  for (const base of [root, source]) {
    base.in(config.get('dir.modules').or('modules')).entry(`{*,*/index}.${SCRIPT}`);
    const server = base.in(config.get('serverDir').or('server'));
    readNitroServer(server, config.get('nitro'));
    offerDirectories(server, ['types']);
    readNitroOptions([base, server], config.get('nitro'));
  }
  const scanned = ['composables', 'utils', ...config.get('imports.dirs').strings().map(locate)];
  offerDirectories(source, scanned);
  offerDirectories(root.in(config.get('dir.shared').or('shared')), ['utils', 'types']);
  offerImports(source, config.get('imports.presets', 'imports.imports'));
  if (layer.isPublished) source.entry(`{composables,utils}/*.${SCRIPT}`);
  source.entry(config.get('plugins').names('src').strings().map(locate), DEFAULT);
  source.entry(config.get('serverHandlers', 'serverMiddleware').names('handler').strings().map(locate), DEFAULT);
  if (isNuxt2(root)) folder('store').entry([`**/*.${SCRIPT}`, ...NOT_ROUTES]);
}

/** It makes a Vuex module of each file in `store`. */
function isNuxt2(context: PluginContext): boolean {
  return declaredMajorOf(context, 'nuxt') === 2;
}
