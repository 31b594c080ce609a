import type { ConfigValue } from '../evaluate/config-value.ts';
import { safeRegex } from '../evaluate/regexes.ts';
import { isPathSpecifier } from '../evaluate/resolve-import.ts';
import { SCRIPT } from '../extensions.ts';
import { extendConfigs } from '../shared/short-names.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { readNestedConfigs } from '../workspace-context.ts';

type Kind = 'plugin' | 'preset';

const NESTED_CONFIG = /\/\.babelrc(?:\.(?:json|[cm]?js|cts))?$/;

export const babel = definePlugin({
  name: 'babel',
  docs: 'https://babeljs.io/docs/options#name-normalization',
  enabledBy: ['@babel/core'],
  enabledByConfig: true,
  configFiles: [`babel.config.${SCRIPT}`, 'babel.config.json', '.babelrc{,.json,.js,.cjs,.mjs,.cts}'],
  manifestKey: 'babel',
  binaries: ['babel', 'babel-node'],
  configFlags: ['--config-file'],
  setup: (context) => readNestedConfigs('babel', NESTED_CONFIG, context),
  config(config, context) {
    if (!config.exists()) return;
    context.implied('@babel/core');
    extendConfigs(config.get('extends').strings(), 'babel', context);
    const sections = [config, config.get('overrides')];
    for (const section of [...sections, ...sections.map((part) => part.get('env').values())]) {
      readList(section.get('presets'), 'preset', context);
      readList(section.get('plugins'), 'plugin', context);
    }
  },
  command(line, context) {
    for (const kind of ['preset', 'plugin'] as const) {
      context.module(
        line
          .values(`--${kind}s`)
          .flatMap((value) => value.split(','))
          .map((name) => fullName(name, kind)),
      );
    }
  },
});

function readList(list: ConfigValue, kind: Kind, context: PluginContext): void {
  if (list.names().hasUnknown())
    context.unknown('dependencies', `A Babel ${kind} in ${context.file} could not be worked out.`);
  for (const item of list.items()) {
    for (const written of item.at(0).strings()) {
      // `require.resolve('x')` names the package as it is.
      const name =
        context.declares(fullName(written, kind)) || !context.declares(written) ? fullName(written, kind) : written;
      context.module(name);
      readOptions(name, item.at(1), context);
    }
  }
}

function readOptions(name: string, options: ConfigValue, context: PluginContext): void {
  context.implied(options.get('importSource', 'jsxImportSource').strings(), 'runtime');
  if (options.get('useBuiltIns', 'corejs').items().length > 0 || name.includes('polyfill-corejs'))
    context.implied(['core-js', 'core-js-pure', 'regenerator-runtime'], 'runtime');
  if (name === '@babel/plugin-transform-runtime') context.implied('@babel/runtime*', 'runtime');
  if (name.endsWith('dotenv'))
    context.emit({ type: 'virtual-module', pattern: options.get('moduleName').string() ?? '@env' });
  if (name !== 'babel-plugin-module-resolver') return;
  context.searchRoot(options.get('root'), 'modules');
  for (const [key, target] of options.get('alias').entries()) {
    const pattern = key.startsWith('^') || key.endsWith('$') ? safeRegex(key) : undefined;
    context.alias(
      pattern ?? key,
      pattern ? target.strings().map((text) => text.replaceAll(/\\(\d)/g, '$$$1')) : target,
    );
  }
}

function fullName(name: string, kind: Kind): string {
  if (name.startsWith('module:')) return name.slice('module:'.length);
  if (isPathSpecifier(name)) return name;
  const prefix = `babel-${kind}`;
  const [first, second, ...deeper] = name.split('/');
  if (!first.startsWith('@')) return second !== undefined || name.startsWith(`${prefix}-`) ? name : `${prefix}-${name}`;
  if (second === undefined) return `${first}/${prefix}`;
  if (deeper.length > 0) return name;
  if (first === '@babel') return second.startsWith(`${kind}-`) ? name : `@babel/${kind}-${second}`;
  return second.includes(prefix) ? name : `${first}/${prefix}-${second}`;
}
