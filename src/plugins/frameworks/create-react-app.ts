import { readWebpackHook } from '../bundlers/webpack-options.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';

export const createReactApp = definePlugin({
  name: 'create-react-app',
  docs: 'https://create-react-app.dev/docs/folder-structure',
  enabledBy: ['react-scripts'],
  configFiles: [`craco.config.${SCRIPT}`, '.cracorc{,.js,.ts}', 'config-overrides{,/index}.js'],
  role: 'runtime',
  impliedPackages: ['react', 'typescript'],
  entries: [
    { files: ['src/{index,service-worker}.{js,jsx,mjs,ts,tsx}', 'public/index.html'] },
    { files: ['src/setupProxy.js'], role: 'support' },
    { files: ['src/setupTests.{js,jsx,ts,tsx}'], role: 'test' },
  ],
  setup(context) {
    implyPreprocessors(context);
    if (context.declares('@craco/craco') || context.declares('react-app-rewired')) context.implied('react-scripts');
  },
  config(config, context) {
    context.aliases(config.get('webpack.alias'));
    context.searchRoot('public', 'public');
    // CRACO's hook, and react-app-rewired's, which may be the whole config.
    const hook = context.file.includes('config-overrides')
      ? config.get('webpack').or(config)
      : config.get('webpack.configure');
    readWebpackHook(hook, context);
    for (const call of context.callsIn(context.file, 'customize-cra', 'addWebpackAlias'))
      context.aliases(call.argument(0));
    if (config.get('babel').exists()) context.additions().configure('babel', config.get('babel'));
  },
});
