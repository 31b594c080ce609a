import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { NOT_ROUTES } from './shared/files.ts';
import { readMarkdown } from './shared/markdown.ts';
import { words } from '../shared/names.ts';

const PAGE_OPTIONS = words('load prerender csr ssr trailingSlash config entries');
const HANDLERS = words('GET HEAD POST PUT PATCH DELETE OPTIONS QUERY fallback prerender trailingSlash config entries');

export const sveltekit = definePlugin({
  name: 'sveltekit',
  docs: 'https://svelte.dev/docs/kit/project-structure',
  enabledBy: ['@sveltejs/kit'],
  configFiles: [`svelte.config.${SCRIPT}`],
  role: 'runtime',
  replaces: 'default-index',
  virtualModules: ['$app/*', '$env/*', '$service-worker', '*/$types', '*/$types.js', '*/$types.d.ts'],
  impliedPackages: ['svelte', 'vite', '@sveltejs/vite-plugin-svelte'],
  config(config, context) {
    const inline = context.bundlerCalls('@sveltejs/kit/vite').map((call) => call.argument(0));
    const kit = inline.find((options) => options.exists()) ?? config.get('kit');
    const source = kit.get('files.src').string() ?? 'src';
    const located = (key: string, name: string): ConfigValue => kit.get(`files.${key}`).or(`./${source}/${name}`);
    const extensions = [config, ...inline].flatMap((options) => options.get('extensions').strings());
    enterRoutes(context.in(located('routes', 'routes')), extensions);
    context.in(located('params', 'params')).entry(['*.{js,ts}', ...NOT_ROUTES], { exports: ['match', 'params'] });
    context.entry(located('params', 'params'), { exports: ['match', 'params'] });
    context.entry(located('hooks.client', 'hooks.client'));
    context.entry(located('hooks.server', 'hooks.server'));
    context.entry(located('hooks.universal', 'hooks'));
    context.entry(located('serviceWorker', 'service-worker'));
    context.entry(located('appTemplate', 'app.html'));
    context.entry(located('errorTemplate', 'error.html'));
    context.entry(`${source}/{instrumentation.server,env}{,/index}.{js,ts}`);
    context.alias('$lib', located('lib', 'lib'));
    for (const [name, target] of kit.get('alias').entries()) {
      context.alias(
        name.replace(/\/\*$/, ''),
        target.strings().map((path) => path.replace(/\/\*$/, '')),
      );
    }
    context.searchRoot(kit.get('files.assets').or('static'), 'public');
    // Whichever preprocessor reads them, these pages are components, and `import.meta.glob` finds them anywhere.
    const pages = extensions.filter((extension) => extension !== '.svelte').map((extension) => `**/*${extension}`);
    if (pages.length > 0) readMarkdown(context, [...pages, '!**/{README,CHANGELOG,CONTRIBUTING}.md']);
    else if (context.declares('mdsvex')) readMarkdown(context, [`${source}/**/*.{md,svx}`]);
  },
});

function enterRoutes(routes: PluginContext, extensions: readonly string[]): void {
  routes.entry(['.svelte', ...extensions].map((extension) => `**/+{page,layout,error}{,@*}${extension}`));
  routes.entry('**/+{page,layout}{,.server}.{js,ts}', { exports: [...PAGE_OPTIONS, 'actions'] });
  routes.entry('**/+server.{js,ts}', { exports: HANDLERS });
}
