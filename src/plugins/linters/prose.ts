import { rcFiles, SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { extendConfigs, loadShortNames } from '../shared/short-names.ts';
import { readNestedConfigs } from '../workspace-context.ts';

const NESTED_MARKDOWNLINT = /\/\.markdownlint(?:-cli2)?\.(?:jsonc?|ya?ml|[cm]js)$/;

export const markdownlint = definePlugin({
  name: 'markdownlint',
  docs: 'https://github.com/DavidAnson/markdownlint-cli2#configuration',
  enabledBy: ['markdownlint-cli', 'markdownlint-cli2'],
  binaries: ['markdownlint', 'markdownlint-cli2'],
  configFiles: ['.markdownlint{,-cli2}.{json,jsonc,yaml,yml,cjs,mjs}', '.markdownlintrc'],
  manifestKey: 'markdownlint-cli2',
  setup(context) {
    if (context.declares('markdownlint-cli2')) readNestedConfigs('markdownlint', NESTED_MARKDOWNLINT, context);
  },
  config(config, context) {
    context.module(config.get('extends', 'config.extends').strings());
    context.module(config.get('customRules', 'markdownItPlugins', 'outputFormatters').names());
  },
  command: (line, context) => context.module(line.values('-r', '--rules')),
});

export const remark = definePlugin({
  name: 'remark',
  docs: 'https://github.com/remarkjs/remark/tree/main/packages/remark-cli#example-config-files-json-yaml-js',
  enabledBy: ['remark-cli'],
  binaries: ['remark'],
  configFlags: ['--rc-path', '-r'],
  configFiles: ['.remarkrc{,.json,.js,.cjs,.mjs,.yaml,.yml}'],
  manifestKey: 'remarkConfig',
  config(config, context) {
    const plugins = config.get('plugins');
    const names = plugins.names().strings();
    loadShortNames(
      names.length > 0 ? names : plugins.keys().filter((key) => key !== 'plugins' && key !== 'settings'),
      'remark',
      context,
    );
  },
  command: (line, context) =>
    loadShortNames(
      line.values('-u', '--use').map((use) => use.replace(/=.*/, '')),
      'remark',
      context,
    ),
});

export const textlint = definePlugin({
  name: 'textlint',
  docs: 'https://textlint.org/docs/configuring',
  enabledBy: ['textlint'],
  binaries: ['textlint'],
  configFiles: ['.textlintrc{,.json,.js,.cjs,.yaml,.yml}'],
  manifestKey: 'textlint',
  config(config, context) {
    // `preset-a/b` is a rule of the preset.
    const rules = config
      .get('rules')
      .keys()
      .map((rule) => rule.replace(/^(preset-[^/]*)\/.*/, '$1'));
    loadShortNames(rules, 'textlint-rule', context);
    loadShortNames(config.get('filters').keys(), 'textlint-filter-rule', context);
    const plugins = [...config.get('plugins').strings(), ...config.get('plugins').keys()];
    loadShortNames(
      plugins.filter((name) => !/^@textlint\/(?:markdown|text)$/.test(name)),
      'textlint-plugin',
      context,
    );
  },
});

export const cspell = definePlugin({
  name: 'cspell',
  docs: 'https://cspell.org/docs/Configuration',
  enabledBy: ['cspell'],
  binaries: ['cspell'],
  configFiles: [
    `{,.,.config/}cspell.config.{json,jsonc,yaml,yml,toml,${SCRIPT}}`,
    '{,.,.config/}{cspell,cSpell}.{json,jsonc,yaml,yml}',
  ],
  manifestKey: 'cspell',
  config(config, context) {
    const imports = config
      .get('import')
      .strings()
      .map((name) => (/^[^@/]*\.(?:jsonc?|ya?ml)$/.test(name) ? `./${name}` : name));
    // cspell bundles most of its own dictionaries.
    const isOwn = (name: string): boolean => name.startsWith('@cspell/');
    context.implied(imports.filter(isOwn));
    extendConfigs(
      imports.filter((name) => !isOwn(name)),
      'cspell',
      context,
    );
    context.module(
      config
        .get('reporters')
        .names()
        .strings()
        .filter((name) => name !== 'default'),
    );
  },
});

export const commitlint = definePlugin({
  name: 'commitlint',
  docs: 'https://commitlint.js.org/reference/configuration.html',
  enabledBy: ['@commitlint/*', 'commitlint'],
  binaries: ['commitlint'],
  configFlags: ['--config', '-g'],
  configFiles: rcFiles('commitlint'),
  manifestKey: 'commitlint',
  config(config, context) {
    loadShortNames(config.get('extends').strings(), 'commitlint-config', context);
    loadShortNames(config.get('plugins').strings(), 'commitlint-plugin', context);
    context.module(
      config
        .get('formatter')
        .strings()
        .filter((name) => name !== '@commitlint/format'),
    );
    for (const preset of config.get('parserPreset').names('path', 'name').strings()) {
      if (preset.startsWith('.')) context.module(preset);
      else context.implied(preset);
    }
  },
  command: (line, context) => loadShortNames(line.values('-x', '--extends'), 'commitlint-config', context),
});

export const commitizen = definePlugin({
  name: 'commitizen',
  docs: 'https://github.com/commitizen/cz-cli#making-your-repo-commitizen-friendly',
  enabledByConfig: true,
  configFiles: ['.czrc', '.cz.json'],
  manifestKey: 'config.commitizen',
  impliedPackages: ['commitizen'],
  entries: [{ files: ['.cz-config.{js,cjs}', `cz.config.${SCRIPT}`] }],
  config(config, context) {
    const adapter = config
      .get('path')
      .string()
      ?.replace(/^.*node_modules\//, '');
    if (adapter?.startsWith('.')) context.module(adapter);
    else context.implied(adapter);
  },
});
