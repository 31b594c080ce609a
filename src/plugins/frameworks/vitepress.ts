import { readViteResolution } from '../bundlers/vite.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { readMarkdown } from './shared/markdown.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';

export const vitepress = definePlugin({
  name: 'vitepress',
  docs: 'https://vitepress.dev/guide/routing',
  enabledBy: ['vitepress'],
  role: 'support',
  virtualModules: ['@theme/*', '@siteData'],
  impliedPackages: ['vue', 'markdown-it-mathjax3'],
  setup(context) {
    implyPreprocessors(context);
    const files = context.files(`**/.vitepress/{config,config/index,theme/index}.${SCRIPT}`);
    for (const directory of new Set(files.map((path) => path.replace(/\/?\.vitepress\/.*/, '')))) {
      const site = context.with({ directory });
      site.entry([`.vitepress/{config,config/index,theme/index}.${SCRIPT}`, `**/*.paths.${SCRIPT}`]);
      const [file] = site.files(`.vitepress/{config,config/index}.${SCRIPT}`);
      const config = file === undefined ? site.value(undefined) : site.read(file);
      const source = site.in(config.get('srcDir').strings());
      readViteResolution(config.get('vite'), site);
      source.searchRoot('public', 'public');
      source.usedExports(`**/*.data.${SCRIPT}`, ['default', 'data']);
      readMarkdown(source, ['**/*.md']);
    }
  },
});
