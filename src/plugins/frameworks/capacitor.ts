import { definePlugin } from '../plugin.ts';
import { wordsOf } from '../shared/names.ts';

export const capacitor = definePlugin({
  name: 'capacitor',
  docs: 'https://capacitorjs.com/docs/config',
  enabledBy: ['@capacitor/core', '@capacitor/cli'],
  configFiles: ['capacitor.config.{ts,js,json}'],
  binaries: ['cap', 'capacitor'],
  role: 'runtime',
  impliedPackages: ['@capacitor/core', '@capacitor/cli', '@capacitor/android', '@capacitor/ios'],
  config(config, context) {
    context.data(['android', 'ios']);
    context.implied(config.get('includePlugins', 'android.includePlugins', 'ios.includePlugins'));
    // A native plugin that has settings acts without being imported.
    for (const name of config.get('plugins').keys())
      context.implied(`@capacitor/${wordsOf(name).join('-').toLowerCase()}`);
  },
});
