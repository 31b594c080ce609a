import { escapeGlob } from '../../project/globs.ts';
import { basename } from '../../project/paths.ts';
import type { ConfigCall, ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT_OR_JSX } from '../extensions.ts';
import { isScript } from '../find-file.ts';
import type { PluginContext } from '../plugin.ts';
import { exactAlias } from '../shared/aliases.ts';
import { textOf } from '../workspace-context.ts';
import { provideGlobals, readExtensions, readStyleOptions } from './shared-options.ts';

const MAX_RULE_DEPTH = 6;
const LOADER_NAME = /(?<=["'])(?:[\w@/.-]+-loader|@svgr\/webpack)(?=["'/?])/g;
/** The types of externals that the host's module system resolves. Any other is a global variable. */
const MODULE_EXTERNAL = /^(?:commonjs|node-commonjs|module|import|amd|umd|system)/;

/** A whole config, as webpack and Rspack share it. */
export function readWebpackConfigs(configs: ConfigValue, outer: PluginContext): void {
  for (const config of configs.exists() ? configs.items() : [configs]) {
    const context = outer.with({ directory: outer.cwd }).in(config.get('context'));
    readEntries(config.get('entry'), context);
    if (config.get('entry').mayBeAbsent()) context.entry('./src', { role: 'runtime' });
    readWebpackOptions(config, context);
  }
}

/** What a framework's hook adds to the webpack config that it is handed, or what is merged into that. */
export function readWebpackHook(hook: ConfigValue, outer: PluginContext): void {
  if (!hook.exists()) return;
  const context = outer.additions().with({ role: 'support' });
  readEntries(hook.get('entry'), context);
  readWebpackOptions(hook, context);
  enterAliasTargets(hook.get('resolve.alias', 'resolve.fallback').values(), context);
  // A hook may also change a rule that it finds in the config, and that is out of sight.
  context.implied(textOf(context).match(LOADER_NAME) ?? []);
}

/** Files that export such a hook. */
export function readWebpackHookFiles(paths: readonly string[], context: PluginContext): void {
  for (const file of context.files(paths.filter(isScript))) {
    context.emit({ type: 'entry', path: file, role: 'support' });
    readWebpackHook(context.read(file), context.with({ file }));
  }
}

/** A hook that uses webpack-chain: `config.resolve.alias.set('@', src)`. */
export function readWebpackChain(owner: ConfigValue, hook: string, outer: PluginContext): void {
  if (!owner.keys().includes(hook)) return;
  const context = outer.additions().with({ role: 'support' });
  for (const call of context.callsNamed('alias.set')) {
    for (const name of call.argument(0).strings()) context.alias(exactAlias(name), call.argument(1));
    enterAliasTargets(call.argument(1), context);
  }
  for (const call of context.callsNamed('entry.add', 'entry.clear.add', 'entry.prepend'))
    readEntries(call.argument(0), context);
  for (const call of context.callsNamed('loader')) context.module(call.argument(0));
  for (const call of context.callsNamed('modules.add', 'modules.prepend')) addModuleRoots(call.argument(0), context);
  context.implied(textOf(context).match(LOADER_NAME) ?? []);
}

/** With `{ canvas: './empty.js' }` only a dependency may import the name, and dependencies are not read. */
export function enterAliasTargets(targets: ConfigValue, context: PluginContext): void {
  context.entry(targets.strings().filter(isScript), { role: 'runtime' });
}

/** A string, a list, or a map of names to those or to `{ import }` descriptors. */
export function readEntries(entry: ConfigValue, context: PluginContext): void {
  const application = context.with({ role: 'runtime' });
  const values = entry.values();
  const requests = [...context.strings(values, 'files'), ...values.get('import').strings()];
  application.with({ detail: 'entry' }).module(requests.map(withoutLoaders));
}

/** `!!ejs-loader!./index.ejs?inline` */
function withoutLoaders(request: string): string {
  return request.replace(/^.*!|\?.*$/g, '');
}

/** All but the entries. */
export function readWebpackOptions(config: ConfigValue, context: PluginContext): void {
  context.aliases(config.get('resolve.alias'));
  context.aliases(config.get('resolve.fallback'));
  readExtensions(config.get('resolve.extensions'), context);
  addModuleRoots(config.get('resolve.modules'), context);
  context.tsconfig(config.get('resolve.tsconfig', 'resolve.tsConfig').names('configFile'));
  readExternals(config, context);
  context.data(config.get('devServer.static', 'devServer.static.directory', 'devServer.contentBase').strings());
  if (config.get('devServer').exists()) context.implied(['webpack-dev-server', '@rspack/dev-server']);
  readRules(config.get('module.rules'), config.get('resolveLoader'), context, 0);
  for (const call of config.get('plugins', 'resolve.plugins').calls()) readPlugin(call, context);
}

function addModuleRoots(directories: ConfigValue, context: PluginContext): void {
  context.searchRoot(
    directories.strings().filter((path) => basename(path) !== 'node_modules'),
    'modules',
  );
}

function readExternals(config: ConfigValue, context: PluginContext): void {
  const externals = config.get('externals').entries();
  if (externals.length === 0) return;
  const types = config.get('externalsType').or(config.get('output.library.type', 'output.libraryTarget'));
  if (types.hasUnknown()) return;
  const isGlobal = (external: ConfigValue): boolean => {
    const written = external.at(0).strings();
    const typed = written.filter((text) => /^[\w-]+ /.test(text));
    const said = typed.length > 0 ? typed : types.strings();
    return written.length > 0 && !said.some((type) => MODULE_EXTERNAL.test(type));
  };
  provideGlobals(
    externals.filter(([, external]) => isGlobal(external)).map(([name]) => name),
    context,
  );
}

function readRules(rules: ConfigValue, resolveLoader: ConfigValue, context: PluginContext, depth: number): void {
  if (depth > MAX_RULE_DEPTH) return;
  for (const rule of rules.items()) {
    const requests = context.strings(rule.names('loader'), 'dependencies').flatMap((request) => request.split('!'));
    for (const request of requests)
      readLoader(request.replace(/\?.*/, ''), rule.get('options'), resolveLoader, context);
    readRules(rule.get('use', 'oneOf', 'rules', 'loaders'), resolveLoader, context, depth + 1);
  }
}

function readLoader(loader: string, options: ConfigValue, resolveLoader: ConfigValue, context: PluginContext): void {
  const aliased = resolveLoader.get('alias').key(loader).strings();
  const local = context.files(
    resolveLoader
      .get('modules')
      .strings()
      .map((directory) => `${directory}/${loader}`),
  );
  if (local.length > 0) context.with({ directory: '' }).entry(local);
  else if (!loader.startsWith('builtin:')) context.module(aliased.length > 0 ? aliased : loader);
  if (loader.includes('babel-loader')) context.configure('babel', options);
  else if (loader === 'ts-loader') context.tsconfig(options.get('configFile'));
  else if (loader.includes('swc-loader')) context.configure('swc', options);
  else if (loader.includes('postcss-loader')) context.configure('postcss', options.get('postcssOptions'));
  else if (loader.endsWith('-resources-loader'))
    context.entry(options.get('resources', 'patterns'), { role: 'runtime' });
  else if (/(?:sass|less)-loader/.test(loader)) readStyleOptions(options, context);
}

function readPlugin(call: ConfigCall, context: PluginContext): void {
  const [identity, options] = [`${call.specifier} ${call.name}`, call.argument(0)];
  if (identity.endsWith('ProvidePlugin')) {
    for (const [, request] of options.entries()) context.module(request.at(0).strings(), { role: 'runtime' });
  } else if (/^html-(?:webpack|rspack)-plugin|HtmlRspackPlugin$/.test(identity)) {
    const templates = context.strings(options.get('template').or('src/index.ejs'), 'files');
    context.entry(templates.map(withoutLoaders), { role: 'runtime' });
    context.implied(templates.flatMap((template) => template.match(/[\w@/-]+-loader/g) ?? []));
    context.data(options.get('favicon').strings());
  } else if (/^copy-webpack-plugin|CopyRspackPlugin$/.test(identity)) {
    context.data(options.get('patterns').names('from').strings());
  } else if (identity.endsWith('InjectManifest')) {
    context.entry(options.get('swSrc'), { role: 'runtime' });
  } else if (/NxApp(?:Webpack|Rspack)Plugin$/.test(identity)) {
    context.entry(options.get('main', 'index', 'polyfills', 'styles', 'scripts').names('input'), { role: 'runtime' });
    context.data(options.get('assets').names('input').strings());
  } else if (/ModuleFederationPlugin|^@module-federation\/nextjs-mf/.test(identity)) {
    context.configure('module-federation', options);
  } else if (identity.endsWith('NormalModuleReplacementPlugin')) {
    enterReplacement(options, call.argument(1), context);
  } else if (call.specifier === 'tsconfig-paths-webpack-plugin') {
    context.tsconfig(options.get('configFile'));
  }
}

/** A relative replacement starts at the file that it replaces, or at one that imports it. */
function enterReplacement(replaced: ConfigValue, replacement: ConfigValue, context: PluginContext): void {
  const requests = [...replacement.strings(), ...replacement.get('request').strings()];
  const relative = requests.filter((request) => request.startsWith('.'));
  context.additions().module(requests, { role: 'runtime' });
  for (const request of relative.filter((each) => context.files(each).length === 0)) {
    const tail = escapeGlob(request.replace(/^(?:\.\.?\/)+/, ''));
    context.entry(`**/${tail}{,.${SCRIPT_OR_JSX}}`, { role: 'runtime' });
  }
  // A name that is no package may exist only to be replaced.
  for (const find of replaced.regexes().filter(({ source }) => /^\^[^.]*\$$/.test(source)))
    context.alias(
      find,
      requests.filter((request) => !relative.includes(request)),
    );
}
