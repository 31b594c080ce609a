import { rcFiles, SCRIPT } from '../extensions.ts';
import { extendConfigs } from '../shared/short-names.ts';
import { ifAny, listFlagsAsKeys } from '../flag-keys.ts';
import { definePlugin } from '../plugin.ts';
import { runOnHost } from '../runners/host-commands.ts';
import { inCwd } from '../workspace-context.ts';
import { useChangelogPreset } from './changelog-preset.ts';

const RELEASE_STEPS = [
  'plugins',
  'verifyConditions',
  'analyzeCommits',
  'verifyRelease',
  'generateNotes',
  'prepare',
  'publish',
  'addChannel',
  'success',
  'fail',
];
const BUNDLED_PLUGINS = /^@semantic-release\/(?:commit-analyzer|release-notes-generator|npm|github)$/;

export const semanticRelease = definePlugin({
  name: 'semantic-release',
  docs: 'https://semantic-release.gitbook.io/semantic-release/usage/configuration',
  enabledBy: ['semantic-release', '@semantic-release/*', 'multi-semantic-release'],
  binaries: ['semantic-release'],
  configFiles: rcFiles('release'),
  manifestKey: 'release',
  config(config, context) {
    extendConfigs(config.get('extends').strings(), 'semantic-release', context);
    const plugins = config.get(...RELEASE_STEPS);
    for (const name of plugins.names('path').strings()) {
      // Where semantic-release itself is downloaded for the run, its plugins are too.
      const isProvided = BUNDLED_PLUGINS.test(name) || !context.declares('semantic-release');
      if (isProvided && !name.startsWith('.')) context.implied(name);
      else context.module(name);
    }
    for (const options of [config, ...plugins.items().flatMap((plugin) => [plugin, plugin.at(1)])]) {
      useChangelogPreset(options.get('preset'), context);
      for (const [key, command] of options.entries()) if (/^cmd$|Cmd$/.test(key)) runOnHost(command, inCwd(context));
    }
  },
  overrides(line) {
    const listed = (...flags: string[]): unknown => ifAny(line.lists(...flags).flatMap((list) => list.split(',')));
    return {
      ...listFlagsAsKeys(line, RELEASE_STEPS),
      plugins: listed('-p', '--plugins'),
      extends: listed('-e', '--extends'),
    };
  },
});

export const releaseIt = definePlugin({
  name: 'release-it',
  docs: 'https://github.com/release-it/release-it/blob/main/docs/configuration.md',
  enabledBy: ['release-it'],
  binaries: ['release-it'],
  configFiles: ['.release-it.{json,js,cjs,mjs,ts,yaml,yml,toml}'],
  manifestKey: 'release-it',
  config(config, configContext) {
    const context = inCwd(configContext);
    extendConfigs(config.get('extends').strings(), 'release-it', configContext);
    context.module(config.get('plugins').keys());
    useChangelogPreset(config.get('plugins').values().get('preset'), context);
    context.run(config.get('hooks').values().strings());
    runOnHost(config.get('git.changelog', 'github.releaseNotes', 'gitlab.releaseNotes'), context);
  },
});

export const bumpp = definePlugin({
  name: 'bumpp',
  docs: 'https://github.com/antfu-collective/bumpp',
  enabledBy: ['bumpp'],
  binaries: ['bumpp'],
  configFlags: ['--configFilePath'],
  configFiles: [`bump.config.{json,${SCRIPT}}`],
  config: (config, context) => inCwd(context).run(config.get('execute').strings()),
  command: (line, context) => context.run(line.values('-x', '--execute')),
});

export const commitAndTagVersion = definePlugin({
  name: 'commit-and-tag-version',
  docs: 'https://github.com/absolute-version/commit-and-tag-version#configuration',
  enabledBy: ['commit-and-tag-version', 'standard-version'],
  configFiles: ['.versionrc{,.json,.js,.cjs,.mjs}'],
  config(config, context) {
    const inline = context.value(context.workspace.manifest.json).get('commit-and-tag-version', 'standard-version');
    for (const options of [config, inline]) {
      context.entry(options.get('bumpFiles.updater', 'packageFiles.updater').strings());
      context.run(options.get('scripts').values());
      useChangelogPreset(options.get('preset'), context);
    }
  },
});

export const conventionalChangelog = definePlugin({
  name: 'conventional-changelog',
  docs: 'https://github.com/conventional-changelog/conventional-changelog',
  binaries: ['conventional-changelog', 'conventional-recommended-bump'],
  configFlags: ['-n', '--config'],
  command: (line, context) => useChangelogPreset(context.value(line.values('-p', '--preset')), context),
});

export const changelogen = definePlugin({
  name: 'changelogen',
  docs: 'https://github.com/unjs/changelogen#configuration',
  enabledBy: ['changelogen', 'changelogithub'],
  binaries: ['changelogen', 'changelogithub'],
  entries: [{ files: [`{changelog,changelogithub}.config.${SCRIPT}`] }],
});
