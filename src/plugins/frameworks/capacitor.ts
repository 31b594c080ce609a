import { definePlugin } from '../plugin.ts';
import { wordsOf } from '../shared/names.ts';
import { implyNativePackages } from './shared/native-projects.ts';

export const capacitor = definePlugin({
  name: 'capacitor',
  docs: 'https://capacitorjs.com/docs/config',
  enabledBy: ['@capacitor/core', '@capacitor/cli'],
  configFiles: ['capacitor.config.{ts,js,json}'],
  binaries: ['cap', 'capacitor'],
  role: 'runtime',
  impliedPackages: ['@capacitor/core', '@capacitor/cli', '@capacitor/android', '@capacitor/ios'],
  setup(context) {
    // `cap sync` writes each plugin into the native projects, where it runs with or without an import.
    implyNativePackages(context);
    // Cordova's plugins are used through global variables.
    context.implied(['cordova-plugin-*', 'phonegap-plugin-*']);
  },
  config(config, context) {
    context.data(['android', 'ios']);
    context.implied(config.get('includePlugins', 'android.includePlugins', 'ios.includePlugins'));
    // A native plugin that has settings acts without being imported.
    for (const name of config.get('plugins').keys())
      context.implied(`@capacitor/${wordsOf(name).join('-').toLowerCase()}`);
  },
});
