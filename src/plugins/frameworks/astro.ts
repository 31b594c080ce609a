import { dirname } from '../../project/paths.ts';
import { readViteResolution } from '../bundlers/vite.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { enterFiles, filesBelow, NOT_ROUTES } from './shared/files.ts';
import { words } from '../shared/names.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';
import { isPath } from '../shared/short-names.ts';
import { configureIn } from '../shared/tool-roots.ts';
import { textOf } from '../workspace-context.ts';

const PAGE = words('default getStaticPaths prerender partial');
const ENDPOINT = words('GET HEAD POST PUT PATCH DELETE OPTIONS ALL get post put patch del all');

const ENTRY_CALLS = words('injectRoute addMiddleware addRenderer addClientDirective addDevToolbarApp');
const LOCAL_IMPORT = /\bfrom\s*["'](\.[^"'\n]+)/g;
const INJECTED_IMPORT = /(?<=\b(?:import|from)[\s(]{0,9}["'])[^"'\n]+/g;
const ENTRYPOINT_PATH = /(?<=entrypoint:\s{0,9}(?:new URL\()?["'])[^"'\n]+/gi;

/** What an integration needs beside it. */
const INTEGRATION_PACKAGES = new Map([
  ['@astrojs/react', ['react', 'react-dom', '@types/react', '@types/react-dom']],
  ['@astrojs/preact', ['preact']],
  ['@astrojs/solid-js', ['solid-js']],
  ['@astrojs/svelte', ['svelte']],
  ['@astrojs/vue', ['vue']],
  ['@astrojs/alpinejs', ['alpinejs', '@types/alpinejs']],
  ['@astrojs/tailwind', ['tailwindcss']],
  ['astro-icon', ['@iconify-json/*']],
]);

export const astro = definePlugin({
  name: 'astro',
  docs: 'https://docs.astro.build/en/basics/project-structure/',
  enabledBy: ['astro'],
  configFiles: [`astro.config.${SCRIPT}`],
  binaries: ['astro'],
  role: 'runtime',
  replaces: 'default-index',
  virtualModules: ['astro:*', '*/.astro/*'],
  impliedPackages: ['sharp'],
  setup: implyPreprocessors,
  command(line, context) {
    if (line.argv.includes('check')) context.implied(['@astrojs/check', 'typescript'], 'support');
    configureIn(line.values('--root')[0], 'astro', context);
  },
  config(config, context) {
    const root = context.in(config.get('root'));
    const source = root.in(config.get('srcDir').or('src'));
    // A library of integrations depends on Astro and is no site.
    if (!config.exists() && source.files('pages/**').length === 0) return;
    context.implied('astro');
    enterPages(source);
    source.entry([`{middleware,actions}{,/index}.${SCRIPT}`, `{live.config,fetch}.${SCRIPT}`]);
    source.entry(config.get('fetchFile').strings());
    const advancedRouting = config.get('experimental.advancedRouting');
    if (advancedRouting.items().length > 0) source.entry(advancedRouting.get('fetchFile').or('app').strings());
    readContent(root, source);
    root.entry(`{markdoc,ec}.config.${SCRIPT}`, { role: 'support' });
    root.searchRoot(config.get('publicDir').or('public'), 'public');
    root.searchRoot('.', 'site');
    readOptions(root, config);
    if (context.declares('astro-icon')) source.data('icons');
  },
});

function enterPages(source: PluginContext): void {
  for (const [path, below] of filesBelow(source.in('pages'), ['**/*.{astro,mdx,html,js,mjs,ts,mts}', ...NOT_ROUTES])) {
    if (!/(?:^|\/)_/.test(below))
      enterFiles(source, [path], /\.m?[jt]s$/.test(path) ? [...PAGE, ...ENDPOINT] : undefined);
  }
  for (const file of source.files('pages/**/*.{md,markdown,mdown,mkdn,mkd,mdwn}')) {
    const layout = /^layout:\s*["']?([^\s"']+)/m.exec(source.project.readText(file) ?? '');
    if (layout)
      source.with({ file }).emit({ type: 'module', specifier: layout[1], directory: dirname(file), role: 'runtime' });
  }
}

function readContent(root: PluginContext, source: PluginContext): void {
  const configs = source.files(`{content.config,content/config}.${SCRIPT}`);
  enterFiles(source, configs, ['collections']);
  source.entry(['content/**/*.mdx', '!**/_*.mdx']);
  for (const call of configs.flatMap((path) => root.callsIn(path, 'astro/loaders', 'glob'))) {
    const options = call.argument(0);
    const entries = root.in(options.get('base')).files(options.get('pattern'));
    enterFiles(
      root,
      entries.filter((path) => path.endsWith('.mdx')),
    );
  }
  for (const path of root.files(`markdoc.config.${SCRIPT}`)) {
    for (const call of root.callsIn(path, '@astrojs/markdoc/config', 'component')) root.module(call.argument(0));
  }
}

function readOptions(root: PluginContext, config: ConfigValue): void {
  readViteResolution(config.get('vite'), root);
  root.module(config.get('markdown.remarkPlugins', 'markdown.rehypePlugins').names().strings());
  root.module(config.get('image.service', 'image.endpoint', 'session.driver', 'logger').get('entrypoint').strings());
  for (const call of config.get('integrations', 'adapter').calls()) {
    root.implied(INTEGRATION_PACKAGES.get(call.specifier));
    const files = call.argument(0).get('entrypoint', 'appEntrypoint', 'workerEntryPoint.path').strings();
    root.entry(files.flatMap((path) => [path, `.${path}`]));
  }
  if (!config.exists()) return;
  const imported = Array.from(textOf(root).matchAll(LOCAL_IMPORT), ([, specifier]) => specifier);
  for (const file of [root.file, ...root.with({ directory: dirname(root.file) }).files(imported)])
    readIntegrationHooks(root.additions().with({ file }));
}

/** The project's own integrations name files in the calls of their hooks. */
function readIntegrationHooks(context: PluginContext): void {
  for (const call of context.callsNamed(...ENTRY_CALLS))
    context.module(call.argument(0).names('entrypoint', 'entryPoint', 'clientEntrypoint', 'serverEntrypoint'));
  for (const call of context.callsNamed('updateConfig')) readViteResolution(call.argument(0).get('vite'), context);
  for (const code of context.callsNamed('injectScript').flatMap((call) => call.argument(1).strings())) {
    for (const specifier of code.match(INJECTED_IMPORT) ?? []) {
      if (isPath(specifier)) context.entry(specifier);
      else context.emit({ type: 'module', specifier, directory: context.directory, role: 'runtime' });
    }
  }
  // Such a path may also be handed to a helper that is out of sight.
  context.entry(textOf(context).match(ENTRYPOINT_PATH) ?? []);
}
