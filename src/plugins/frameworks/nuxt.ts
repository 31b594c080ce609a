import { posix } from 'node:path';
import { dirname } from '../../project/paths.ts';
import { readViteResolution } from '../bundlers/vite.ts';
import { readWebpackHook } from '../bundlers/webpack-options.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { configureIn } from '../shared/tool-roots.ts';
import { readMarkdown } from './shared/markdown.ts';
import { nuxtLayer, readNuxtLayer, type NuxtLayer } from './shared/nuxt-layer.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';
import { words } from '../shared/names.ts';
import { offerNuxtComponents } from './shared/nuxt-components.ts';

const CONFIG = `{nuxt.config,.config/nuxt}.${SCRIPT}`;
const VALUE_FLAGS = words('--cwd --dotenv --envName --logLevel --preset -p --port -h --host -e --extends');

/** What a module brings along, by the names that it auto-imports or loads. */
const MODULE_PACKAGES = new Map([
  ['@vueuse/nuxt', ['@vueuse/*']],
  ['@pinia/nuxt', ['pinia']],
  ['@unocss/nuxt', ['unocss', '@iconify-json/*']],
  ['@nuxt/icon', ['@iconify-json/*']],
  ['@nuxt/ui', ['@iconify-json/*', 'tailwindcss']],
  ['@nuxt/content', ['better-sqlite3', 'sqlite3']],
  ['@nuxt/image', ['sharp', 'ipx']],
  ['@nuxt/eslint', ['eslint']],
  ['@nuxtjs/tailwindcss', ['tailwindcss']],
  ['@nuxtjs/i18n', ['vue-i18n']],
]);

export const nuxt = definePlugin({
  name: 'nuxt',
  docs: 'https://nuxt.com/docs/4.x/directory-structure',
  enabledBy: ['nuxt', 'nuxt-nightly'],
  configFiles: [CONFIG],
  binaries: ['nuxt', 'nuxi'],
  configFlags: [],
  role: 'runtime',
  replaces: 'default-index',
  // The packages are Nuxt's own dependencies, which it resolves for the app.
  virtualModules: words('#* */.nuxt/* vue vue/* vue-router h3 ofetch nitropack nitropack/* @nuxt/schema @unhead/vue'),
  impliedPackages: ['vue', 'vue-router', '@nuxt/devtools', 'vue-tsc'],
  setup: implyPreprocessors,
  command(line, context) {
    const [command = '', operand] = line.positionals(VALUE_FLAGS);
    if (command === 'typecheck') context.implied(['vue-tsc', 'typescript'], 'support');
    const [root = operand] = line.values('--cwd');
    if (root !== undefined && /^(?:dev|build|generate)$/.test(command)) configureIn(root, 'nuxt', context);
  },
  config(config, context) {
    // A module's own repository depends on Nuxt and is no app.
    if (!config.exists() && context.files('{,app/}{app.vue,pages/**}').length === 0) return;
    const layers = layersOf(nuxtLayer(context, config));
    const workspaces = new Set(layers.map((layer) => context.project.workspaceOf(layer.root.path('package.json'))));
    for (const layer of layers) {
      readOptions(layer);
      const pageTags = readMarkdown(layer.root, ['content/**/*.md']);
      // Layers see each other's names, whichever packages they lie in.
      for (const workspace of workspaces) {
        const shared = { ...layer, root: layer.root.with({ workspace }), source: layer.source.with({ workspace }) };
        readNuxtLayer(shared);
        offerNuxtComponents(shared, pageTags);
        defineAliases(shared);
      }
    }
  },
});

function layersOf(app: NuxtLayer): NuxtLayer[] {
  const layers = new Map([[app.root.directory, app]]);
  for (const { root, config } of layers.values()) {
    const extended = config
      .get('extends', 'theme')
      .names()
      .strings()
      .flatMap((written) => layerDirectory(root, written));
    const scanned = root.files(`layers/*/${CONFIG}`).map((path) => dirname(path));
    for (const directory of [...extended, ...scanned]) {
      if (layers.has(directory)) continue;
      const base = root.with({ directory });
      const [file] = base.files(CONFIG);
      base.entry(CONFIG, { role: 'support' });
      layers.set(directory, nuxtLayer(base, file === undefined ? base.value(undefined) : base.read(file)));
    }
  }
  return [...layers.values()];
}

function layerDirectory(root: PluginContext, written: string): string[] {
  if (/^\w{2,}:/.test(written)) return [];
  const local = root.path(written.replace(/^~~?\//, './'));
  if (root.project.files.hasDirectory(local)) return [local];
  root.implied(written);
  const workspace = root.project.workspaceNamed(written, root.workspace);
  return workspace ? [workspace.directory] : [];
}

function defineAliases({ root, source, config }: NuxtLayer): void {
  for (const alias of ['~', '@']) source.alias(alias, '.');
  for (const alias of ['~~', '@@']) root.alias(alias, '.');
  for (const name of ['shared', 'server']) root.alias(`#${name}`, `./${name}`);
  root.alias(`#layers/${config.get('$meta.name').string() ?? posix.basename(root.directory)}`, '.');
  source.alias('assets', './assets');
  root.aliases(config.get('alias', 'vite.resolve.alias', 'nitro.alias'));
  root.searchRoot(config.get('dir.public').or('public'), 'public');
}

function readOptions({ root, source, config, locate }: NuxtLayer): void {
  const everywhere = (key: string): ConfigValue =>
    config.get(key, `$development.${key}`, `$production.${key}`, `$test.${key}`);
  for (const name of [...everywhere('modules').names().strings(), ...config.get('buildModules').names().strings()]) {
    const isAliased = locate(name) !== name;
    (isAliased ? source : root).module(locate(name));
    root.implied(MODULE_PACKAGES.get(name));
  }
  if (everywhere('modules').names().hasUnknown()) root.unknown('dependencies', 'a Nuxt module could not be worked out');
  for (const sheet of everywhere('css').strings()) source.module(locate(sheet));
  root.implied(config.get('postcss.plugins').keys(), 'support');
  root.implied(config.get('build.transpile').strings());
  // The module may be a local one, so its key tells more than the manifest does.
  if (config.get('pinia').exists()) root.configure('pinia');
  root.entry(`content.config.${SCRIPT}`);
  for (const [, options] of config.get('vite.css.preprocessorOptions').entries()) {
    const sheets = options
      .get('additionalData')
      .strings()
      .flatMap((code) => code.match(/(?<=["'])[~@.][^"']*/g) ?? []);
    for (const specifier of sheets.map(locate)) {
      source.entry([specifier, `${specifier.replace(/[^/]*$/, '{,_}$&')}{,.scss,.sass,.less}`]);
    }
  }
  readViteResolution(config.get('vite'), root.additions());
  // A `pages:extend` hook adds routes to the list that it is handed.
  if (config.get('hooks').keys().includes('pages:extend')) {
    for (const call of root.callsNamed('push', 'unshift'))
      source.entry(call.argument(0).get('file', 'children.file').strings().map(locate));
  }
  readWebpackHook(config.get('build.extend'), root);
  source.entry(config.get('image.providers').values().get('provider').strings().map(locate));
}
