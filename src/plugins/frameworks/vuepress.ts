import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';
import { isPath, withPrefix } from '../shared/short-names.ts';
import { readMarkdown } from './shared/markdown.ts';

const CONFIG = `.vuepress/config.{js,mjs,cjs,ts,mts,yml,toml}`;

export const vuepress = definePlugin({
  name: 'vuepress',
  docs: 'https://vuepress.vuejs.org/plugin/using-a-plugin',
  enabledBy: ['vuepress'],
  configFiles: [`vuepress.config.${SCRIPT}`],
  virtualModules: ['@theme/*', '@parent-theme/*', '@source/*', '@temp/*', '@dynamic/*', '@internal/*'],
  impliedPackages: ['vue', 'webpack', '@vuepress/bundler-*'],
  setup(context) {
    implyPreprocessors(context);
    for (const file of context.files(`**/${CONFIG}`)) {
      const site = context.with({ directory: file.replace(/\/?\.vuepress\/.*/, '') });
      site.configure('vuepress', CONFIG);
      site.entry([
        `.vuepress/{client,enhanceApp}.${SCRIPT}`,
        '.vuepress/{components,theme,styles}/**/*.{vue,js,ts,styl,scss}',
      ]);
      site.searchRoot('.vuepress/public', 'public');
      readMarkdown(site, ['**/*.md']);
    }
  },
  config(config, context) {
    loadAddOns(config.get('plugins'), 'plugin', context);
    loadAddOns(config.get('theme'), 'theme', context);
    loadAddOns(config.get('markdown.plugins'), 'markdown', context);
    context.aliases(config.get('alias'));
  },
});

/** A list of names or pairs, or a map of names to options. `@vuepress/x` is `@vuepress/plugin-x`. */
function loadAddOns(list: ConfigValue, kind: 'plugin' | 'theme' | 'markdown', context: PluginContext): void {
  const prefix = kind === 'markdown' ? 'markdown-it' : `vuepress-${kind}`;
  for (const name of [...list.names().strings(), ...list.keys()]) {
    if (isPath(name)) context.module(name);
    else context.implied([withPrefix(name, name.startsWith('@vuepress/') ? kind : prefix)]);
  }
}
