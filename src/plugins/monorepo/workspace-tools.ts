import { rcFiles, SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { useChangelogPreset } from '../release/changelog-preset.ts';

const TURBO_GENERATORS = `{turbo/generators/config,plopfile}.${SCRIPT}`;

export const turborepo = definePlugin({
  name: 'turborepo',
  docs: 'https://turborepo.com/docs/guides/generating-code',
  enabledBy: ['turbo', '@turbo/gen'],
  entries: [{ files: [TURBO_GENERATORS] }],
  setup(context) {
    if (context.files(TURBO_GENERATORS).length === 0) return;
    context.implied('@turbo/gen');
    context.data('turbo/generators/templates');
  },
});

export const lerna = definePlugin({
  name: 'lerna',
  docs: 'https://lerna.js.org/docs/api-reference/configuration',
  enabledBy: ['lerna', '@lerna-lite/cli'],
  configFiles: ['lerna.json'],
  impliedPackages: ['@lerna-lite/*'],
  config(config, context) {
    const presets = config.get('changelogPreset', 'command.version.changelogPreset', 'command.publish.changelogPreset');
    useChangelogPreset(presets, context);
  },
});

export const changesets = definePlugin({
  name: 'changesets',
  docs: 'https://github.com/changesets/changesets/blob/main/docs/config-file-options.md',
  enabledByConfig: true,
  configFiles: ['.changeset/config.json'],
  impliedPackages: ['@changesets/cli'],
  config(config, context) {
    const modules = [config.get('changelog'), config.get('commit')].flatMap((option) => option.at(0).strings());
    context.module(modules.filter((name) => !/^@changesets\/(?:cli\/|changelog-git$)/.test(name)));
  },
});

export const syncpack = definePlugin({
  name: 'syncpack',
  docs: 'https://syncpack.dev/config/syncpackrc/',
  enabledBy: ['syncpack'],
  binaries: ['syncpack'],
  configFiles: rcFiles('syncpack'),
});

export const pnpm = definePlugin({
  name: 'pnpm',
  docs: 'https://pnpm.io/pnpmfile',
  enabledByConfig: true,
  configFiles: ['pnpm-workspace.yaml', '.pnpmfile.{cjs,mjs}'],
  manifestKey: 'pnpm',
  config(config, context) {
    if (!context.file.includes('pnpmfile')) context.entry(config.get('pnpmfile'));
  },
});

export const yarn = definePlugin({
  name: 'yarn',
  docs: 'https://yarnpkg.com/configuration/yarnrc',
  enabledByConfig: true,
  configFiles: ['.yarnrc.yml'],
  entries: [{ files: ['yarn.config.{js,cjs}'] }],
  config(config, context) {
    // Yarn's own copies are bundles that nobody edits.
    context.data(['.yarn', '.pnp.cjs', '.pnp.loader.mjs', ...config.get('yarnPath').strings()]);
    context.entry(
      config
        .get('plugins')
        .names('path')
        .strings()
        .filter((path) => !path.includes('.yarn/')),
    );
  },
});

export const patchPackage = definePlugin({
  name: 'patch-package',
  docs: 'https://github.com/ds300/patch-package#set-up',
  enabledBy: ['patch-package'],
  impliedPackages: ['postinstall-postinstall'],
});

export const plop = definePlugin({
  name: 'plop',
  docs: 'https://plopjs.com/documentation/',
  enabledBy: ['plop'],
  binaries: ['plop'],
  configFlags: [],
  entries: [{ files: [`plopfile.${SCRIPT}`] }],
  command: (line, context) => context.entry(line.values('--plopfile')),
});

export const hygen = definePlugin({
  name: 'hygen',
  docs: 'https://github.com/jondot/hygen',
  enabledBy: ['hygen'],
  configFiles: ['.hygen.{js,cjs}'],
  config: (config, context) =>
    context.in(config.get('templates').or('_templates')).entry('**/{index,prompt}.{js,cjs,ts}'),
});
