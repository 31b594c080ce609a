import { rcFiles } from '../extensions.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { loadShortNames } from '../shared/short-names.ts';
import { implyTypeScriptLoaders, inCwd } from '../workspace-context.ts';

const SYNTAX_FLAGS = ['--parser', '--syntax', '--stringifier'];

/** The plugins whose options name files or packages. Their paths start at the working directory. */
const OPTION_READERS = new Map<string, (options: ConfigValue, context: PluginContext) => void>([
  ['tailwindcss', (options, context) => context.entry([...options.strings(), ...options.get('config').strings()])],
  [
    'postcss-mixins',
    (options, context) => {
      const folders = options.get('mixinsDir').strings();
      context.entry(folders.map((folder) => `${folder}/*.{js,cjs,mjs,json,css,sss,pcss}`));
      context.entry(options.get('mixinsFiles').strings());
    },
  ],
  [
    'cssnano',
    (options, context) => {
      context.configure('cssnano', options);
      context.configure('cssnano', options.get('configFile').strings());
    },
  ],
]);

/** Each plugin by name, with its options: a key of a map, a pair in a list, or a call of the imported plugin. */
function pluginsWithOptions(plugins: ConfigValue): (readonly [name: string, options: ConfigValue])[] {
  return [
    ...plugins.entries(),
    ...plugins.items().flatMap((item) =>
      item
        .at(0)
        .strings()
        .map((name) => [name, item.at(1)] as const),
    ),
    ...plugins.calls().map((call) => [call.specifier, call.argument(0)] as const),
  ];
}

export const postcss = definePlugin({
  name: 'postcss',
  docs: 'https://github.com/postcss/postcss-load-config#usage',
  enabledBy: ['postcss', 'postcss-cli'],
  enabledByConfig: true,
  configFiles: [...rcFiles('postcss'), 'postcss.config.json'],
  manifestKey: 'postcss',
  binaries: ['postcss'],
  config(config, context) {
    if (!config.exists()) return;
    context.implied('postcss');
    implyTypeScriptLoaders(context, ['tsx', 'jiti', 'ts-node']);
    if (/\.ya?ml$/.test(context.file)) context.implied('yaml');
    context.module(config.get('parser', 'syntax', 'stringifier').names());
    const plugins = config.get('plugins');
    context.module(plugins.names());
    for (const [name, options] of pluginsWithOptions(plugins)) {
      for (const directory of new Set([context.cwd, context.workspace.directory]))
        OPTION_READERS.get(name)?.(options, context.with({ directory }));
    }
    // In a list, an object is a plugin itself and a pair is a name with options; alone, it maps names to options.
    const isMap = (item: ConfigValue): boolean =>
      !item.hasUnknown() && !item.get('postcssPlugin').exists() && item.strings().length === 0;
    for (const item of plugins.items().filter(isMap)) {
      context.module(
        item
          .entries()
          .filter(([, options]) => options.items().length > 0)
          .map(([name]) => name),
      );
    }
  },
  command(line, context) {
    context.module([
      ...line.lists('-u', '--use').filter((word) => !word.endsWith('.css')),
      ...line.values(...SYNTAX_FLAGS),
    ]);
    const valueFlags = ['-o', '--output', '-d', '--dir', '-u', '--use', '--config', ...SYNTAX_FLAGS];
    context.entry(line.positionals(valueFlags), { role: 'runtime' });
    // `--config` names the folder to search.
    for (const folder of line.values('--config')) {
      if (context.project.files.hasDirectory(context.path(folder))) context.in(folder).configure('postcss');
    }
  },
});

export const cssnano = definePlugin({
  name: 'cssnano',
  docs: 'https://cssnano.github.io/cssnano/docs/config-file/',
  enabledBy: ['cssnano'],
  configFiles: ['.cssnanorc{,.json,.js}', 'cssnano.config.js'],
  manifestKey: 'cssnano',
  config(config, context) {
    const presets = config.get('preset').at(0).strings();
    // cssnano brings the default preset along.
    context.implied(presets.includes('default') ? 'cssnano-preset-default' : []);
    loadShortNames(
      presets.filter((name) => name !== 'default'),
      'cssnano-preset',
      inCwd(context),
    );
    inCwd(context).module(config.get('plugins').names().strings());
  },
});
