import { basename } from '../../project/paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import type { PluginContext } from '../plugin.ts';
import { readExtensions, readStyleOptions } from './shared-options.ts';

const MAX_RULE_DEPTH = 6;

/** A whole config, as webpack and Rspack share it. */
export function readWebpackConfigs(configs: ConfigValue, outer: PluginContext): void {
  for (const config of configs.exists() ? configs.items() : [configs]) {
    const context = outer.with({ directory: outer.cwd }).in(config.get('context'));
    readEntries(config.get('entry'), context);
    if (config.get('entry').mayBeAbsent()) context.entry('./src', { role: 'runtime' });
    readWebpackOptions(config, context);
  }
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
  context.searchRoot(
    config
      .get('resolve.modules')
      .strings()
      .filter((path) => basename(path) !== 'node_modules'),
    'modules',
  );
  context.data(config.get('devServer.static', 'devServer.static.directory', 'devServer.contentBase').strings());
  if (config.get('devServer').exists()) context.implied(['webpack-dev-server', '@rspack/dev-server']);
  readRules(config.get('module.rules'), config.get('resolveLoader'), context, 0);
  for (const call of config.get('plugins').calls())
    readPlugin(`${call.specifier} ${call.name}`, call.argument(0), context);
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
  else if (loader.includes('swc-loader')) context.configure('swc', options);
  else if (loader.includes('postcss-loader')) context.configure('postcss', options.get('postcssOptions'));
  else if (loader.endsWith('-resources-loader'))
    context.entry(options.get('resources', 'patterns'), { role: 'runtime' });
  else if (/(?:sass|less)-loader/.test(loader)) readStyleOptions(options, context);
}

function readPlugin(identity: string, options: ConfigValue, context: PluginContext): void {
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
  } else if (identity.includes('ModuleFederationPlugin')) {
    context.configure('module-federation', options);
  }
}
