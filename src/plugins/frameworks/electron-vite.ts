import { readViteResolution } from '../bundlers/vite.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';

export const electronVite = definePlugin({
  name: 'electron-vite',
  docs: 'https://electron-vite.org/guide/dev#project-structure',
  enabledBy: ['electron-vite'],
  configFiles: [`electron.vite.config.${SCRIPT}`],
  binaries: ['electron-vite'],
  role: 'runtime',
  impliedPackages: ['electron', 'vite'],
  setup: implyPreprocessors,
  config(config, context) {
    const inputs = (part: string): ConfigValue =>
      config.get(`${part}.build`).get('rollupOptions.input', 'rolldownOptions.input', 'lib.entry').values();
    for (const part of ['main', 'preload']) context.entry(inputs(part).or(`src/${part}/{index,${part}}.${SCRIPT}`));
    const renderer = context.in(config.get('renderer.root').or('src/renderer'));
    if (inputs('renderer').exists()) context.entry(inputs('renderer'));
    else renderer.entry('index.html');
    renderer.searchRoot('.', 'site');
    renderer.searchRoot('public', 'public');
    for (const part of ['main', 'preload', 'renderer']) readViteResolution(config.get(part), context);
  },
});
