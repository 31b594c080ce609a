import { escapeGlob } from '../../project/globs.ts';
import { enterPrependedStyles } from '../bundlers/shared-options.ts';
import { enterAliasTargets, readWebpackHook } from '../bundlers/webpack-options.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { enterFiles, filesBelow, NOT_ROUTES } from './shared/files.ts';
import { readMarkdown } from './shared/markdown.ts';
import { words } from '../shared/names.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';
import { configsGivenTo } from '../shared/tool-apis.ts';
import { configureIn } from '../shared/tool-roots.ts';

const METHODS = words('GET HEAD POST PUT PATCH DELETE OPTIONS');
const SEGMENT_CONFIG = words(`dynamic dynamicParams revalidate fetchCache runtime preferredRegion maxDuration config
  generateStaticParams experimental_ppr instant prefetch unstable_instant unstable_prefetch unstable_dynamicStaleTime
  ensureStatic unstable_paramMatching unstable_generateParamMatching`);
const VIEW = [...SEGMENT_CONFIG, ...words('default metadata generateMetadata viewport generateViewport')];
const IMAGE = [...SEGMENT_CONFIG, ...words('default alt size contentType generateImageMetadata')];
const PAGE = words(`default getStaticProps getStaticPaths getServerSideProps getInitialProps config reportWebVitals
  runtime maxDuration`);
const IMAGE_NAME = '{icon,apple-icon,opengraph-image,twitter-image}{,[0-9]}';

const APP_FILES = [
  { name: '{page,layout,template,default,loading,error,not-found,forbidden,unauthorized}', exports: VIEW },
  { name: '{global-error,global-not-found,head}', exports: VIEW },
  { name: 'route', exports: [...SEGMENT_CONFIG, ...METHODS] },
  { name: '{sitemap,robots,manifest}', exports: [...SEGMENT_CONFIG, 'default', 'generateSitemaps'] },
  { name: IMAGE_NAME, exports: IMAGE },
];
const ROOT_FILES = [
  { name: '{middleware,proxy}', exports: words('default middleware proxy config runtime') },
  { name: 'instrumentation', exports: ['register', 'onRequestError'] },
  { name: 'instrumentation-client', exports: ['onRouterTransitionStart'] },
  { name: 'mdx-components', exports: ['useMDXComponents'] },
];
const WRAPPER_EXTENSIONS = ['nextra', '@markdoc/next.js'];
const VALUE_FLAGS = words('-p --port -H --hostname --keepAliveTimeout --debug-build-paths');

export const next = definePlugin({
  name: 'nextjs',
  docs: 'https://nextjs.org/docs/app/getting-started/project-structure',
  enabledBy: ['next'],
  configFiles: [`next.config.${SCRIPT}`],
  binaries: ['next'],
  configFlags: [],
  role: 'runtime',
  replaces: 'default-index',
  virtualModules: ['server-only', 'client-only', 'styled-jsx', 'styled-jsx/*', '*/.next/*'],
  impliedPackages: ['react', 'react-dom', 'sharp'],
  setup(context) {
    implyPreprocessors(context);
    // A custom server says where the app lies.
    for (const [options] of configsGivenTo(context, 'next', ['default']))
      configureIn(options.get('dir').string(), 'nextjs', context);
  },
  config(config, context) {
    const extensions = pageExtensions(config, context);
    enterRoutes(context, extensions);
    context.data('next-env.d.ts');
    context.tsconfig(config.get('typescript.tsconfigPath'));
    context.searchRoot('public', 'public');
    context.data(config.get('outputFileTracingIncludes', 'experimental.outputFileTracingIncludes').values().strings());
    context.entry(config.get('images.loaderFile', 'cacheHandler', 'adapterPath', 'experimental.adapterPath'));
    context.entry(config.get('cacheHandlers', 'experimental.cacheHandlers').values());
    context.searchRoot(config.get('sassOptions.includePaths', 'sassOptions.loadPaths'), 'styles');
    enterPrependedStyles(config.get('sassOptions'), context);
    context.module(config.get('instrumentationInject', 'instrumentationClientInject').strings());
    readTurbopackOptions(config.get('turbopack', 'experimental.turbo'), context);
    readCompilerOptions(config, context);
    readWebpackHook(config.get('webpack'), context);
  },
  command(line, context) {
    const [command = '', directory] = line.positionals(VALUE_FLAGS);
    if (command === 'lint') context.implied(['eslint', 'eslint-config-next'], 'support');
    if (/^(?:dev|build|start)$/.test(command)) configureIn(directory, 'nextjs', context);
  },
});

function pageExtensions(config: ConfigValue, context: PluginContext): string[] {
  const written = config.get('pageExtensions');
  const extensions = written.strings();
  if (written.mayBeAbsent() || written.hasUnknown()) extensions.push('tsx', 'ts', 'jsx', 'js');
  if (written.hasUnknown() || WRAPPER_EXTENSIONS.some((name) => context.declares(name))) extensions.push('mdx');
  return extensions;
}

/** `src/app` is ignored when the root has an `app`, and so is `src/pages`. */
function routesFolder(name: string, context: PluginContext): PluginContext {
  return context.in(context.project.files.hasDirectory(context.path(name)) ? name : `src/${name}`);
}

/** MDX is in the module graph. Markdown is not, and is a page only where it is compiled in the same way. */
function enterPage(path: string, exports: readonly string[], context: PluginContext): void {
  if (path.endsWith('.md')) readMarkdown(context.with({ directory: '' }), [escapeGlob(path)]);
  else enterFiles(context, [path], path.endsWith('.mdx') ? undefined : exports);
}

function enterRoutes(context: PluginContext, extensions: readonly string[]): void {
  const named = (stem: string): string[] => extensions.map((extension) => `${stem}.${extension}`);
  for (const { name, exports } of ROOT_FILES)
    context.entry([...named(`{,src/}${name}`), `{,src/}${name}.{js,jsx,ts,tsx}`], { exports });
  const app = routesFolder('app', context);
  for (const { name, exports } of APP_FILES) {
    const routed = filesBelow(app, named(`**/${name}`)).filter(([, below]) => !/(?:^|\/)_[^/]*\//.test(below));
    for (const [path] of routed) enterPage(path, exports, app);
  }
  app.data(['favicon.ico', `**/${IMAGE_NAME}.{ico,jpg,jpeg,png,gif,svg}`]);
  for (const [path] of filesBelow(routesFolder('pages', context), [...named('**/*'), ...NOT_ROUTES]))
    enterPage(path, PAGE, context);
}

function readTurbopackOptions(turbopack: ConfigValue, context: PluginContext): void {
  const rules = turbopack.get('rules', 'loaders').values();
  const loaders = [rules, rules.get('loaders')].flatMap((list) => list.names('loader').strings());
  context.module(loaders, { role: 'support' });
  const aliases = turbopack.get('resolveAlias');
  context.aliases(aliases);
  enterAliasTargets(aliases.values(), context);
  context.module(aliases.values().get('browser').strings());
}

function readCompilerOptions(config: ConfigValue, context: PluginContext): void {
  context.implied(
    config
      .get('transpilePackages', 'serverExternalPackages', 'experimental.serverComponentsExternalPackages')
      .strings(),
  );
  context.implied(config.get('experimental.swcPlugins').names().strings(), 'support');
  if (config.get('reactCompiler', 'experimental.reactCompiler').exists()) {
    context.implied('babel-plugin-react-compiler', 'support');
  }
  if (config.get('experimental.optimizeCss').exists()) context.implied(['critters', 'beasties']);
}
