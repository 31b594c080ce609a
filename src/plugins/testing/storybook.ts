import { readViteResolution } from '../bundlers/vite.ts';
import { readWebpackOptions } from '../bundlers/webpack-options.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT_OR_JSX } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { expandDirectories } from './test-files.ts';

const STORIES = `**/*.{mdx,stories.${SCRIPT_OR_JSX}}`;
const MAIN = `main.${SCRIPT_OR_JSX}`;

export const storybook = definePlugin({
  name: 'storybook',
  docs: 'https://storybook.js.org/docs/api/main-config/main-config',
  enabledBy: ['storybook', '@storybook/*'],
  configFiles: [`.{storybook,rnstorybook}/${MAIN}`],
  binaries: ['storybook', 'start-storybook', 'build-storybook'],
  configFlags: [],
  config(config, context) {
    if (!config.exists()) return;
    context.entry(
      `{preview,manager,test-runner,middleware,vitest.setup,index,storybook.requires,presets}.${SCRIPT_OR_JSX}`,
    );
    context.entry('{preview,manager}-{head,body}.html');
    readStories(config.get('stories'), context);
    context.module(config.get('addons', 'presets', 'framework', 'core.builder', 'core.renderer').names('name'));
    context.module(config.get('previewAnnotations', 'managerEntries').names());
    context.data(
      config
        .get('staticDirs')
        .names('from')
        .strings()
        .map((directory) => directory.replace(/:.*/, '')),
    );
    context.implied(['storybook', ...config.get('typescript.reactDocgen').strings()]);
    const project = context.with({ directory: context.workspace.directory });
    const options = config.get('framework.options', 'core.builder.options');
    project.entry(options.get('viteConfigPath', 'builder.viteConfigPath', 'nextConfigPath').strings());
    readViteResolution(config.get('viteFinal'), project);
    if (config.get('babel').exists()) project.configure('babel', config.get('babel'));
    if (config.get('swc').exists()) project.configure('swc', config.get('swc'));
    readWebpackOptions(config.get('webpackFinal'), project);
  },
  command(line, context) {
    context.configure(
      'storybook',
      line.values('-c', '--config-dir').map((directory) => `${directory}/${MAIN}`),
    );
  },
});

function readStories(stories: ConfigValue, context: PluginContext): void {
  context.with({ detail: 'stories' }).entry(expandDirectories(context, context.strings(stories, 'files'), STORIES));
  for (const specifier of stories.items().filter((item) => item.get('directory').exists())) {
    context.in(specifier.get('directory')).entry(specifier.get('files').or(STORIES));
  }
}
