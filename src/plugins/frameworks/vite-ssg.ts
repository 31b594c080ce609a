import { viteProjectOf } from '../bundlers/vite.ts';
import { absolutePath } from '../evaluate/absolute-paths.ts';
import { SCRIPT_OR_JSX } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';

const SCRIPT_URL = /(?<=<script\s[^<>]{0,200}src=["'])[^"'\n]+/g;

export const viteSsg = definePlugin({
  name: 'vite-ssg',
  docs: 'https://github.com/antfu-collective/vite-ssg#readme',
  enabledBy: ['vite-ssg'],
  impliedPackages: ['vite', 'beasties', 'critters'],
  setup(context) {
    const { config, root } = viteProjectOf(context);
    const scripts = context.project.readText(root.path('index.html'))?.match(SCRIPT_URL) ?? callersOfViteSsg(root);
    const exports = ['createApp', 'includedRoutes'];
    // The build imports the script that `index.html` loads, unless it is told another.
    root.usedExports(scripts, exports);
    root.entry(config.get('ssgOptions.entry'), { role: 'runtime', exports });
    if (config.get('ssgOptions.formatting').is('prettify')) context.implied('prettier');
  },
});

/** For a page that is generated, or lies elsewhere. */
function callersOfViteSsg(root: PluginContext): string[] {
  return root
    .files(`{,src/}*.${SCRIPT_OR_JSX}`)
    .filter((path) => root.project.readText(path)?.includes('ViteSSG('))
    .map(absolutePath);
}
