import { readWebpackHook } from '../bundlers/webpack-options.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { NOT_ROUTES } from './shared/files.ts';
import { readMarkdown } from './shared/markdown.ts';
import { words } from '../shared/names.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';
import { isPath } from '../shared/short-names.ts';
import { configureIn } from '../shared/tool-roots.ts';

const PAGE = '{js,jsx,ts,tsx,mdx}';

export const docusaurus = definePlugin({
  name: 'docusaurus',
  docs: 'https://docusaurus.io/docs/api/docusaurus-config',
  enabledBy: ['@docusaurus/core'],
  configFiles: [`docusaurus.config.${SCRIPT}`],
  binaries: ['docusaurus'],
  role: 'runtime',
  virtualModules: [
    ...words('@theme/* @theme-original/* @theme-init/* @generated/* @docusaurus/router @docusaurus/constants'),
    ...words('@docusaurus/use* @docusaurus/Link @docusaurus/Head @docusaurus/Translate @docusaurus/BrowserOnly'),
    ...words('@docusaurus/Interpolate @docusaurus/ErrorBoundary @docusaurus/ExecutionEnvironment @docusaurus/Noop'),
    ...words('@docusaurus/isInternalUrl @docusaurus/renderRoutes @docusaurus/ComponentCreator'),
  ],
  impliedPackages: words(
    '@docusaurus/core @docusaurus/module-type-aliases @docusaurus/faster @mdx-js/react react react-dom',
  ),
  entries: [
    { files: [`src/pages/**/*.${PAGE}`, '!src/pages/**/_*', '!src/pages/**/_*/**', ...NOT_ROUTES] },
    // The theme imports a swizzled component in place of its own.
    { files: ['src/theme/**/*.{js,jsx,ts,tsx}', '{docs,blog,versioned_docs,i18n}/**/*.mdx', '!**/_*.mdx'] },
  ],
  setup: implyPreprocessors,
  command(line, context) {
    const [command, site] = line.positionals(['--config', '--out-dir', '-l', '--locale', '-p', '--port', '--host']);
    if (command === 'start' || command === 'build') configureIn(site, 'docusaurus', context);
  },
  config(config, context) {
    for (const kind of ['preset', 'plugin', 'theme']) {
      for (const name of config.get(`${kind}s`).names().strings()) loadExtension(context, kind, name);
    }
    const listed = config
      .get('presets', 'plugins', 'themes')
      .items()
      .map((item) => item.at(1));
    const options = listed.flatMap((value) => [value, value.get('docs', 'blog', 'pages', 'theme')]);
    const folders = options.flatMap((value) => value.get('path').strings());
    for (const value of options) context.module(value.get('customCss', 'sidebarPath').strings());
    for (const folder of folders) context.in(folder).entry(['**/*.mdx', '!**/_*.mdx']);
    context.entry(`sidebars.${SCRIPT}`, { role: 'support' });
    context.module(config.get('clientModules').strings());
    for (const plugin of ownPlugins(config, context)) {
      readWebpackHook(plugin.get('configureWebpack'), context);
      context.additions().module(plugin.get('getClientModules'));
    }
    context.alias('@site', '.');
    context.searchRoot(config.get('staticDirectories').or('static'), 'public');
    for (const site of [context, ...folders.filter((path) => path.startsWith('..')).map((path) => context.in(path))]) {
      readMarkdown(site, ['**/*.md']);
    }
  },
});

export const docusaurusV1 = definePlugin({
  name: 'docusaurus-v1',
  docs: 'https://v1.docusaurus.io/docs/en/site-preparation',
  enabledBy: ['docusaurus'],
  role: 'runtime',
  impliedPackages: ['react'],
  entries: [{ files: ['{siteConfig,languages}.js', 'core/Footer.js', 'pages/**/*.js'] }],
});

/** The plugins that the config defines, or names by their path. */
function ownPlugins(config: ConfigValue, context: PluginContext): ConfigValue[] {
  const plugins = config.get('plugins');
  return [plugins, ...context.files(plugins.names().strings().filter(isPath)).map((path) => context.read(path))];
}

/** `classic` may stand for `@docusaurus/preset-classic` or `docusaurus-preset-classic`. */
function loadExtension(context: PluginContext, kind: string, name: string): void {
  const scoped = name.replace(/^(@[^/]+)(?:\/(.+))?$/, (_, scope: string, rest?: string) =>
    [`${scope}/docusaurus-${kind}`, ...(rest ? [rest] : [])].join('-'),
  );
  const spellings = [name, `@docusaurus/${kind}-${name}`, `docusaurus-${kind}-${name}`, scoped];
  if (isPath(name)) context.module(name);
  else context.implied(spellings.find((spelling) => context.declares(spelling)));
}
