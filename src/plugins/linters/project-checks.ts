import { rcFiles, SCRIPT } from '../extensions.ts';
import { jsonFlag } from '../flag-keys.ts';
import { definePlugin } from '../plugin.ts';
import { extendConfigs, isPath, loadShortNames, withPrefix } from '../shared/short-names.ts';

export const danger = definePlugin({
  name: 'danger',
  docs: 'https://danger.systems/js/guides/the_dangerfile',
  enabledBy: ['danger'],
  binaries: ['danger'],
  entries: [{ files: [`dangerfile.${SCRIPT}`] }],
  command: (line, context) => context.entry(line.values('-d', '--dangerfile')),
});

export const dependencyCruiser = definePlugin({
  name: 'dependency-cruiser',
  docs: 'https://github.com/sverweij/dependency-cruiser/blob/main/doc/rules-reference.md',
  enabledBy: ['dependency-cruiser'],
  binaries: ['depcruise', 'dependency-cruise', 'dependency-cruiser'],
  configFlags: ['--config', '-c', '--validate'],
  configFiles: ['.dependency-cruiser.{js,cjs,mjs,json}'],
  config(config, context) {
    extendConfigs(config.get('extends').strings(), 'dependency-cruiser', context);
    context.entry(config.get('options.webpackConfig.fileName', 'options.babelConfig.fileName').strings());
  },
});

export const sizeLimit = definePlugin({
  name: 'size-limit',
  docs: 'https://github.com/ai/size-limit#config',
  enabledBy: ['size-limit', '@size-limit/*'],
  binaries: ['size-limit'],
  configFiles: [`.size-limit{,.json,.${SCRIPT}}`],
  manifestKey: 'size-limit',
  impliedPackages: ['@size-limit/*', 'size-limit-*'],
  config: (config, context) =>
    context.entry([...config.get('path', 'config').strings(), ...config.get('import').keys()]),
});

export const knip = definePlugin({
  name: 'knip',
  docs: 'https://knip.dev/overview/configuration',
  enabledBy: ['knip'],
  binaries: ['knip'],
  entries: [{ files: ['knip{,.config}.{js,ts}'] }],
  command(line, context) {
    const custom = line.values('--reporter', '--preprocessor');
    context.entry(custom.filter((name) => name.startsWith('.')));
  },
});

export const typedoc = definePlugin({
  name: 'typedoc',
  docs: 'https://typedoc.org/documents/Options.Configuration.html',
  enabledBy: ['typedoc'],
  binaries: ['typedoc'],
  configFlags: ['--options'],
  configFiles: ['{,.config/}typedoc{,.config}.{json,jsonc,js,cjs,mjs}'],
  manifestKey: 'typedocOptions',
  setup(context) {
    const options = context.read(context.path('tsconfig.json')).get('typedocOptions');
    if (options.exists()) context.configure('typedoc', options);
  },
  config(config, context) {
    extendConfigs(config.get('extends').strings(), 'typedoc', context);
    context.module(config.get('plugin').strings());
    context.entry(config.get('entryPoints', 'customJs', 'customCss').strings());
    const inPackages = config.get('packageOptions.entryPoints').strings();
    for (const folder of config.get('entryPoints').strings())
      context.entry(inPackages.map((path) => `${folder}/${path}`));
  },
  command(line, context) {
    context.module(line.values('--plugin'));
    context.entry([
      ...line.values('--entryPoints'),
      ...line.positionals(['--exclude']).filter((word) => /\.[cm]?tsx?$/.test(word)),
    ]);
  },
});

export const apiExtractor = definePlugin({
  name: 'api-extractor',
  docs: 'https://api-extractor.com/pages/configs/api-extractor_json/',
  enabledBy: ['@microsoft/api-extractor'],
  binaries: ['api-extractor'],
  configFiles: ['{,config/}api-extractor.json'],
  config(config, context) {
    extendConfigs(config.get('extends').strings(), 'api-extractor', context);
    context.implied(config.get('bundledPackages').strings());
  },
});

export const npmPackageJsonLint = definePlugin({
  name: 'npm-package-json-lint',
  docs: 'https://npmpackagejsonlint.org/docs/configuration',
  enabledBy: ['npm-package-json-lint'],
  configFiles: rcFiles('npmpackagejsonlint'),
  manifestKey: 'npmpackagejsonlint',
  config: (config, context) => extendConfigs(config.get('extends').strings(), 'npm-package-json-lint', context),
});

export const secretlint = definePlugin({
  name: 'secretlint',
  docs: 'https://github.com/secretlint/secretlint#configuration',
  enabledBy: ['secretlint'],
  binaries: ['secretlint'],
  configFlags: ['--secretlintrc'],
  configFiles: ['.secretlintrc{,.json,.yml,.yaml,.js,.cjs}'],
  manifestKey: 'secretlint',
  config: (config, context) =>
    loadShortNames(context.strings(config.get('rules.id'), 'dependencies'), 'secretlint-rule', context),
  overrides: (line) => jsonFlag(line, '--secretlintrcJSON') ?? {},
  command(line, context) {
    for (const name of line.values('--format')) {
      if (isPath(name)) context.module(name);
      else context.implied([name, withPrefix(name, 'secretlint-formatter')]);
    }
  },
});
