import { ancestorsOf, dirname } from '../../project/paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { implyTypeScriptLoaders, readNestedConfigs, textOf } from '../workspace-context.ts';
import { useFromEditor } from './editors.ts';
import { assumePeersOf } from './shared-configs.ts';
import { extendConfigs, isPath, withPrefix } from '../shared/short-names.ts';
import { declaredMajorOf } from '../shared/versions.ts';

const BUILT_IN_FORMATTERS = /^(?:stylish|json|json-with-metadata|html|compact|checkstyle|junit|tap|unix|visualstudio)$/;
const NESTED_CONFIG = /\/(?:eslint\.config\.[cm]?[jt]s|\.eslintrc(?:\.(?:c?js|json|ya?ml))?)$/;
const IMPORTED_SHARED_CONFIG =
  /(?:from |require\()['"](@[\w-]+\/eslint-config[\w-]*|@[\w-]+\/[\w-]+(?=\/eslint['"])|eslint-config-(?!prettier|next|turbo|flat-|expo)[\w-]+)/g;
const SHARED_CONFIG = /^(?:@[\w-]+\/eslint-config|eslint-config-(?!prettier|next|turbo|expo|react-app))[\w-]*$/;
const ESLINT_ADD_ON = /eslint-(?:plugin|parser|import-resolver|config-prettier)|typescript-eslint|^@eslint\/js$/;
/** They bring plugins and parsers that the project's own config may then name. */
const BUNDLES = [
  'eslint-config-next',
  'eslint-config-react-app',
  'react-scripts',
  'eslint-config-expo',
  '@react-native/eslint-config',
  '@vercel/style-guide',
  'gatsby',
  'xo',
];

const WITH_OWN_ESLINT = ['react-scripts', 'gatsby', 'xo', 'standard'];

/** `a` for the rule or config `a/b`; `@s` for `@s/b`; `@s/a` for `@s/a/b`. */
function pluginOf(member: string): string {
  const parts = member.split('/');
  return withPrefix(parts.slice(0, member.startsWith('@') && parts.length > 2 ? 2 : 1).join('/'), 'eslint-plugin');
}

function packageOfExtended(name: string): string {
  if (name.startsWith('plugin:')) return pluginOf(name.slice('plugin:'.length));
  return name.startsWith('eslint:') ? name : withPrefix(name, 'eslint-config');
}

function readSettings(settings: ConfigValue, context: PluginContext): boolean {
  const resolvers = ['import/resolver', 'import-x/resolver'].map((key) => settings.key(key));
  const names = resolvers.flatMap((resolver) => [...resolver.strings(), ...resolver.keys()]);
  for (const name of names) {
    if (isPath(name)) context.module(name);
    else context.implied([withPrefix(name, 'eslint-import-resolver'), ...(name.includes('resolver') ? [name] : [])]);
  }
  context.implied(['import/parsers', 'import-x/parsers'].flatMap((key) => settings.key(key).keys()));
  return names.length > 0;
}

function load(name: string, context: PluginContext): void {
  const mayBeBundled = !isPath(name) && BUNDLES.some((bundle) => context.declares(bundle));
  if (mayBeBundled) context.implied(name);
  else context.module(name);
}

function hasUnknownPeers(specifier: string, { tools }: PluginContext): boolean {
  return SHARED_CONFIG.test(specifier) && !tools.peersOf(specifier).some((peer) => ESLINT_ADD_ON.test(peer));
}

function readExtended(name: string, context: PluginContext): void {
  const specifier = packageOfExtended(name);
  if (name.startsWith('plugin:')) load(specifier, context);
  else extendConfigs([specifier], 'eslint', context);
  if (hasUnknownPeers(specifier, context)) assumePeersOf(specifier, ESLINT_ADD_ON, context);
  if (name === 'plugin:prettier/recommended') context.implied('eslint-config-prettier');
  if (name.endsWith('/typescript')) context.implied('eslint-import-resolver-typescript');
}

/** Reads the eslintrc format, which XO shares. */
function readLegacyConfig(config: ConfigValue, context: PluginContext): void {
  for (const block of [config, ...config.get('overrides', 'overrides.overrides').items()]) {
    if (block.get('extends', 'plugins').hasUnknown()) context.implied(['eslint-config-*', 'eslint-plugin-*']);
    for (const name of block.get('extends').strings()) readExtended(name, context);
    for (const name of block.get('plugins').strings()) load(withPrefix(name, 'eslint-plugin'), context);
    for (const parser of block.get('parser', 'parserOptions.parser').values().strings())
      if (parser !== 'espree') load(parser, context);
    context.implied(
      block
        .get('rules')
        .keys()
        .filter((rule) => rule.includes('/'))
        .map(pluginOf),
    );
    context.implied(block.get('parserOptions.babelOptions').get('presets', 'plugins').names().strings());
    readSettings(block.get('settings'), context);
  }
}

function literalsAfter(opening: RegExp, text: string): string[] {
  return [...text.matchAll(opening)].flatMap(([, list = '']) =>
    [...list.matchAll(/['"]([^'"\n]+)['"]/g)].map(([, name = '']) => name),
  );
}

/** A flat config imports what it uses. Only resolvers, parsers in options and what goes through FlatCompat are named. */
function readFlatConfig(config: ConfigValue, context: PluginContext): void {
  const text = textOf(context);
  context.implied(literalsAfter(/\bparser: *(['"][^\n]*)/g, text));
  if (/\/(?:resolver|parsers)['"]/.test(text) && !readSettings(config.get('settings'), context)) {
    context.implied('eslint-import-resolver-*');
  }
  if (/[cC]onfigs\.typescript\b/.test(text)) context.implied('eslint-import-resolver-typescript');
  for (const [, name = ''] of text.matchAll(IMPORTED_SHARED_CONFIG)) assumePeersOf(name, ESLINT_ADD_ON, context);
  implyTypeScriptLoaders(context, ['jiti']);
  if (!/compat/i.test(text)) return;
  const extended = literalsAfter(/\bextends(?:\(|: *\[?)([^)\]]{0,2000})/g, text).map(packageOfExtended);
  const plugins = literalsAfter(/\bplugins(?:\(|: *\[)([^)\]]{0,2000})/g, text);
  extendConfigs(extended.filter(isPath), 'eslint', context);
  context.implied([
    ...extended.filter((name) => !isPath(name)),
    ...plugins.map((name) => withPrefix(name, 'eslint-plugin')),
  ]);
}

function isLegacy(config: ConfigValue, context: PluginContext): boolean {
  if (/eslintrc|\.(?:json|ya?ml)$/.test(context.file)) return true;
  if (/eslint\.config\.|\.m?ts$|\.mjs$/.test(context.file) || !textOf(context).includes('module.exports')) return false;
  return config.get('extends', 'plugins', 'parser', 'overrides.extends').strings().length > 0;
}

export const eslint = definePlugin({
  name: 'eslint',
  docs: 'https://eslint.org/docs/latest/use/configure/',
  enabledBy: ['eslint', 'eslint-config-*', 'eslint-plugin-*', '@eslint/js', 'typescript-eslint', 'react-scripts'],
  binaries: ['eslint', 'eslint_d'],
  configFiles: [`eslint.config.${SCRIPT}`, '.eslintrc{,.js,.cjs,.json,.yaml,.yml}'],
  manifestKey: 'eslintConfig',
  entries: [{ files: ['eslint-local-rules{,/index}.{js,cjs}'] }],
  setup(context) {
    readNestedConfigs('eslint', NESTED_CONFIG, context);
    // The files of a shared config are configs, though no ESLint run in this package reads them.
    if (!/eslint-config|config-eslint/.test(context.workspace.manifest.name ?? '')) return;
    for (const file of context.files('*.{js,cjs,mjs}')) readConfig(context.read(file), context.with({ file }));
  },
  ignoresConfig: isLeftBehind,
  config: readConfig,
  command(line, context) {
    const listed = (flag: string): string[] => line.values(flag).flatMap((list) => list.split(','));
    for (const name of line.values('-f', '--format')) {
      if (isPath(name)) context.module(name);
      else context.implied([withPrefix(name, 'eslint-formatter'), ...(BUILT_IN_FORMATTERS.test(name) ? [] : [name])]);
    }
    context.module(listed('--plugin').map((name) => withPrefix(name, 'eslint-plugin')));
    context.module(line.values('--parser'));
    context.entry(listed('--rulesdir').map((directory) => `${directory}/*.js`));
  },
});

/** ESLint 10 has dropped the eslintrc format, though a flat config may still hand such a file to FlatCompat. */
function isLeftBehind(context: PluginContext): boolean {
  const { project, file } = context;
  if (file.includes('eslint.config.') || !(declaredMajorOf(context, 'eslint') >= 10)) return false;
  if (WITH_OWN_ESLINT.some((name) => context.declares(name))) return false;
  return !ancestorsOf(dirname(file))
    .flatMap((directory) => project.files.match(directory, [`eslint.config.${SCRIPT}`]))
    .some((path) => /['"`][^'"`\n]*\.eslintrc|\.eslintConfig\b/.test(project.readText(path) ?? ''));
}

function readConfig(config: ConfigValue, context: PluginContext): void {
  useFromEditor('eslint', config, context);
  if (isLegacy(config, context)) readLegacyConfig(config, context);
  else readFlatConfig(config, context);
}

export const xo = definePlugin({
  name: 'xo',
  docs: 'https://github.com/xojs/xo#config',
  enabledBy: ['xo'],
  configFiles: [`xo.config.${SCRIPT}`, '.xo-config{,.js,.cjs,.json}'],
  manifestKey: 'xo',
  config: readLegacyConfig,
});
