import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';

export const createReactApp = definePlugin({
  name: 'create-react-app',
  docs: 'https://create-react-app.dev/docs/folder-structure',
  enabledBy: ['react-scripts'],
  configFiles: [`craco.config.${SCRIPT}`, 'config-overrides.js'],
  role: 'runtime',
  impliedPackages: ['react', 'typescript'],
  entries: [
    { files: ['src/{index,service-worker}.{js,jsx,mjs,ts,tsx}', 'public/index.html'] },
    { files: ['src/setupProxy.js'], role: 'support' },
    { files: ['src/setupTests.{js,jsx,ts,tsx}'], role: 'test' },
  ],
  setup: implyPreprocessors,
  config(config, context) {
    context.aliases(config.get('webpack.alias'));
    context.searchRoot('public', 'public');
  },
});
