import { readWebpackHook } from '../bundlers/webpack-options.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { NOT_ROUTES } from './shared/files.ts';
import { words } from '../shared/names.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';

const HOOK_FILES = `gatsby-{node,browser,ssr}.${SCRIPT_OR_JSX}`;
const PAGE = words('default Head query pageQuery config getServerData');
const TEMPLATE_PATH = /(?<=["'`}])(?:\.?\/)?src\/[^"'`$\n]+\.(?:[jt]sx?|mdx)/g;

export const gatsby = definePlugin({
  name: 'gatsby',
  docs: 'https://www.gatsbyjs.com/docs/reference/gatsby-project-structure/',
  enabledBy: ['gatsby'],
  configFiles: [`gatsby-config.${SCRIPT}`],
  role: 'runtime',
  replaces: 'default-index',
  virtualModules: ['@reach/router'],
  impliedPackages: ['react', 'react-dom'],
  entries: [
    { files: [HOOK_FILES, `plugins/*/${HOOK_FILES}`, 'src/html.{js,jsx,tsx}', 'src/gatsby-*/**/*.{js,jsx,ts,tsx}'] },
    { files: ['src/api/**/*.{js,ts}', ...NOT_ROUTES], exports: ['default', 'config'] },
    // A page query may be exported under any name.
    {
      files: [
        'src/pages/**/*.{js,jsx,ts,tsx,mdx}',
        '!src/pages/**/{_,template-}*',
        '!src/pages/**/_*/**',
        ...NOT_ROUTES,
      ],
    },
  ],
  setup(context) {
    implyPreprocessors(context);
    context.searchRoot('static', 'public');
    // `createPage` takes the path of its template from a hook, which is never run.
    for (const path of context.files([HOOK_FILES, `{gatsby,gatsby-node}/**/*.${SCRIPT}`])) {
      const templates = context.project.readText(path)?.match(TEMPLATE_PATH) ?? [];
      context.entry(templates.map((template) => template.replace(/^\//, '')));
      readActions(context.additions().with({ file: path }));
    }
    context.usedExports('src/templates/**/*.{js,jsx,ts,tsx}', PAGE);
  },
  config(config, context) {
    const plugins = config.get('plugins');
    const nested = plugins.get('options.plugins', 'options.gatsbyRemarkPlugins');
    for (const name of [plugins, nested].flatMap((list) => list.names('resolve').strings())) {
      if (!context.project.files.hasDirectory(context.path(`plugins/${name}`))) context.module(name);
      if (name === 'gatsby-plugin-mdx') context.implied(['@mdx-js/react', '@mdx-js/mdx']);
    }
    if (plugins.names('resolve').hasUnknown())
      context.unknown('dependencies', 'a Gatsby plugin could not be worked out');
    for (const plugin of plugins.items()) {
      if (plugin.get('resolve').is('gatsby-source-filesystem')) readSourced(context.in(plugin.get('options.path')));
    }
    context.entry(plugins.get('options.component', 'options.pathToConfigModule').strings());
  },
});

function readActions(context: PluginContext): void {
  for (const call of context.callsNamed('setBabelPlugin', 'setBabelPreset'))
    context.module(call.argument(0).get('name'), { role: 'support' });
  for (const call of context.callsNamed('setWebpackConfig')) readWebpackHook(call.argument(0), context);
  for (const call of context.callsNamed('createPage', 'createSlice')) context.entry(call.argument(0).get('component'));
}

/** Queries pick from a sourced folder at build time. */
function readSourced(folder: PluginContext): void {
  folder.entry('**/*.mdx');
  folder.data('**/*.{png,jpg,jpeg,gif,webp,avif,svg}');
}
