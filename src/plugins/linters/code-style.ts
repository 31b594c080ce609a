import { packageNameOf } from '../../project/packages.ts';
import { rcFiles, SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { useFromEditor } from './editors.ts';
import { assumePeersOf } from './shared-configs.ts';
import { extendConfigs, isPath } from '../shared/short-names.ts';
import { declaredMajorOf } from '../shared/versions.ts';
import { readNestedConfigs } from '../workspace-context.ts';

export const biome = definePlugin({
  name: 'biome',
  docs: 'https://biomejs.dev/reference/configuration/',
  enabledBy: ['@biomejs/biome'],
  binaries: ['biome'],
  configFlags: ['--config-path'],
  configFiles: ['{,.}biome.{json,jsonc}'],
  config(config, context) {
    useFromEditor('@biomejs/biome', config, context);
    // `//` is the root's config, and a bare `base.json` is a file.
    const extended = config
      .get('extends')
      .strings()
      .filter((name) => name !== '//');
    extendConfigs(
      extended.map((name) => (!isPath(name) && /^[^/]*\.jsonc?$/.test(name) ? `./${name}` : name)),
      'biome',
      context,
    );
  },
});

export const prettier = definePlugin({
  name: 'prettier',
  docs: 'https://prettier.io/docs/configuration',
  enabledBy: ['prettier'],
  binaries: ['prettier'],
  configFlags: ['--config'],
  configFiles: [...rcFiles('prettier'), '.prettierrc.{json5,toml}'],
  manifestKey: 'prettier',
  setup: (context) => readNestedConfigs('prettier', /\/(?:\.prettierrc|prettier\.config)(?:\.\w+)?$/, context),
  config(config, context) {
    useFromEditor('prettier', config, context);
    extendConfigs(config.strings(), 'prettier', context);
    const shared = packageNameOf(config.string() ?? '');
    if (shared) assumePeersOf(shared, /prettier-plugin|^@prettier\/plugin/, context);
    context.module(config.get('plugins', 'overrides.options.plugins').strings());
    context.entry(config.get('tailwindConfig').strings());
    // Prettier 2 loads every plugin that is installed.
    if (declaredMajorOf(context, 'prettier') <= 2)
      context.implied([
        'prettier-plugin-*',
        '@prettier/plugin-*',
        '@trivago/prettier-plugin-*',
        '@ianvs/prettier-plugin-*',
      ]);
  },
  command: (line, context) => context.module(line.values('--plugin')),
});

export const stylelint = definePlugin({
  name: 'stylelint',
  docs: 'https://stylelint.io/user-guide/configure',
  enabledBy: ['stylelint'],
  binaries: ['stylelint'],
  configFiles: rcFiles('stylelint'),
  manifestKey: 'stylelint',
  setup: (context) => readNestedConfigs('stylelint', /\/(?:\.stylelintrc|stylelint\.config)(?:\.\w+)?$/, context),
  config(config, context) {
    useFromEditor('stylelint', config, context);
    for (const block of [config, config.get('overrides')]) {
      extendConfigs(block.get('extends').strings(), 'stylelint', context);
      context.module(block.get('plugins', 'customSyntax', 'processors').strings());
      context.module(block.get('referenceFiles.customSyntax', 'referenceFiles.loader').strings());
    }
  },
  command(line, context) {
    context.module(line.values('--custom-syntax', '--custom-formatter'));
    // `--config` also takes a shared config's package.
    context.implied(line.values('--config', '-c'));
  },
});

export const oxlint = definePlugin({
  name: 'oxlint',
  docs: 'https://oxc.rs/docs/guide/usage/linter/config.html',
  enabledBy: ['oxlint'],
  binaries: ['oxlint'],
  configFiles: ['.oxlintrc.{json,jsonc}', `oxlint.config.${SCRIPT}`],
  config(config, context) {
    extendConfigs(config.get('extends').strings().filter(isPath), 'oxlint', context);
    context.module(config.get('jsPlugins', 'overrides.jsPlugins').names('specifier'));
  },
});

export const oxfmt = definePlugin({
  name: 'oxfmt',
  docs: 'https://oxc.rs/docs/guide/usage/formatter/config.html',
  enabledBy: ['oxfmt'],
  binaries: ['oxfmt'],
  configFiles: [`oxfmt.config.${SCRIPT}`],
});

export const dprint = definePlugin({
  name: 'dprint',
  docs: 'https://dprint.dev/config/',
  enabledByConfig: true,
  configFiles: ['{,.}dprint.{json,jsonc}'],
  config(config, context) {
    useFromEditor('dprint', config, context);
    const named = config.get('plugins', 'extends').strings();
    context.implied(named.filter((path) => path.includes('node_modules/')));
  },
});
