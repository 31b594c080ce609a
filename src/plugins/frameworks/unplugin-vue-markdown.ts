import type { ConfigValue } from '../evaluate/config-value.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { pascalCase } from '../shared/names.ts';
import { readMarkdown } from './shared/markdown.ts';

const PACKAGE = 'unplugin-vue-markdown';
const PAGES = ['**/*.md', '!{README,CHANGELOG,CONTRIBUTING}.md'];

export const unpluginVueMarkdown = definePlugin({
  name: 'unplugin-vue-markdown',
  docs: 'https://github.com/unplugin/unplugin-vue-markdown#readme',
  enabledBy: [PACKAGE],
  role: 'runtime',
  setup(context) {
    readVueMarkdown(context);
    if (optionsOf(context).some((options) => !options.get('headEnabled').is(false))) context.implied('@unhead/vue');
  },
});

function optionsOf(context: PluginContext): ConfigValue[] {
  return context.bundlerCalls(PACKAGE).map((call) => call.argument(0));
}

/** Reads the pages that the plugin compiles. Returns the components that they use or are wrapped in. */
export function readVueMarkdown(context: PluginContext): string[] {
  const calls = optionsOf(context);
  if (calls.length === 0) return [];
  const wrappers = calls.flatMap((options) => options.get('wrapperComponent').strings());
  return [...readMarkdown(context, PAGES), ...wrappers.map(pascalCase)];
}
