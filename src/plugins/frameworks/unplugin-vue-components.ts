import { posix } from 'node:path';
import { dirname } from '../../project/paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { offerComponent } from './shared/auto-imports.ts';
import { enterFiles } from './shared/files.ts';
import { readMarkdown, tagsIn } from './shared/markdown.ts';
import { pascalCase, stemOf } from '../shared/names.ts';
import { readVueMarkdown } from './unplugin-vue-markdown.ts';

/** The library whose components a resolver imports. */
const RESOLVED_PACKAGES = new Map([
  ['ElementPlusResolver', 'element-plus'],
  ['ElementUiResolver', 'element-ui'],
  ['AntDesignVueResolver', 'ant-design-vue'],
  ['ArcoResolver', '@arco-design/web-vue'],
  ['NaiveUiResolver', 'naive-ui'],
  ['VantResolver', 'vant'],
  ['VuetifyResolver', 'vuetify'],
  ['Vuetify3Resolver', 'vuetify'],
  ['PrimeVueResolver', 'primevue'],
  ['QuasarResolver', 'quasar'],
  ['HeadlessUiResolver', '@headlessui/vue'],
  ['TDesignResolver', 'tdesign-*'],
  ['VueUseComponentsResolver', '@vueuse/components'],
  ['BootstrapVueNextResolver', 'bootstrap-vue-next'],
]);

export const unpluginVueComponents = definePlugin({
  name: 'unplugin-vue-components',
  docs: 'https://github.com/unplugin/unplugin-vue-components#configuration',
  enabledBy: ['unplugin-vue-components'],
  setup(context) {
    const calls = context
      .bundlerCalls('unplugin-vue-components')
      .filter((call) => !call.specifier.endsWith('/resolvers'));
    for (const options of calls.length > 0 ? calls.map((call) => call.argument(0)) : [context.value(undefined)]) {
      offerComponents(context, options);
      for (const { name } of options.get('resolvers').calls()) context.implied(RESOLVED_PACKAGES.get(name), 'runtime');
      context.data([...options.get('dts').strings(), '{,src/}components.d.ts']);
    }
  },
});

function readPageTags(context: PluginContext): Set<string> {
  if (!context.declares('vitepress'))
    return new Set([...readMarkdown(context, ['src/**/*.md']), ...readVueMarkdown(context)]);
  // A site's own plugins write tags into its pages.
  const written = context
    .files(`**/.vitepress/**/*.${SCRIPT}`)
    .flatMap((path) => tagsIn(context.project.readText(path) ?? ''));
  return new Set([...readMarkdown(context, ['**/*.md']), ...written]);
}

function offerComponents(context: PluginContext, options: ConfigValue): void {
  const extensions = options.get('extensions').or('vue').strings();
  const globs = extensions.map((extension) => `${options.get('deep').is(false) ? '' : '**/'}*.${extension}`);
  const prefix = options.get('prefix').string() ?? '';
  const isNamespaced = options.get('directoryAsNamespace').is(true);
  const unnamed = options.get('globalNamespaces').strings();
  const pageTags = options.get('include').exists() ? readPageTags(context) : undefined;
  const offer = (path: string, folders: readonly string[]): void => {
    const stem = stemOf(path) === 'index' ? posix.basename(dirname(path)) : stemOf(path);
    const namespace = (stemOf(path) === 'index' ? folders.slice(0, -1) : folders).filter(
      (name) => !unnamed.includes(name),
    );
    const name = pascalCase([prefix, ...namespace, stem].join('-'));
    // Where equal prefixes collapse, the name is not worked out, and the component counts as used.
    if (pageTags?.has(name) || (namespace.length > 0 && options.get('collapseSamePrefixes').is(true)))
      enterFiles(context, [path]);
    offerComponent(context, name, path);
  };
  if (options.get('dirs', 'globs').hasUnknown())
    context.unknown('files', 'the component directories could not be worked out');
  for (const path of context.files(options.get('globs'))) offer(path, []);
  for (const directory of options.get('dirs').or('src/components').strings()) {
    const files = context.files(globs.map((glob) => `${directory}/${glob}`));
    const depth = context.path(directory).split('/').length;
    for (const path of files) offer(path, isNamespaced ? path.split('/').slice(depth, -1) : []);
  }
}
