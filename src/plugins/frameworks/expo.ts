import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';

/** Packages that work by being installed, or that Expo loads for a platform. */
const LINKED = words(`expo expo-dev-client expo-updates expo-system-ui expo-insights expo-modules-core
  babel-preset-expo react-native-web react-dom @expo/metro-runtime @expo/dom-webview expo-notifications
  expo-apple-authentication expo-splash-screen`);

/** Prebuild applies the plugins of these packages unasked, and they act on these keys. */
const KEYED_PACKAGES = new Map([
  ['expo-navigation-bar', ['androidNavigationBar']],
  ['expo-contacts', ['ios.accessesContactNotes']],
  ['expo-document-picker', ['ios.usesIcloudStorage']],
  ['expo-ads-admob', ['ios.config.googleMobileAdsAppId', 'android.config.googleMobileAdsAppId']],
  ['react-native-maps', ['ios.config.googleMapsApiKey', 'android.config.googleMaps']],
]);

export const expo = definePlugin({
  name: 'expo',
  docs: 'https://docs.expo.dev/versions/latest/config/app/',
  enabledBy: ['expo'],
  configFiles: ['app.json', 'app.config.json', `app.config.${SCRIPT}`],
  role: 'runtime',
  // Expo brings its preset, and its template names it without declaring it.
  virtualModules: ['babel-preset-expo'],
  impliedPackages: LINKED,
  setup(context) {
    const { main } = context.workspace.manifest.json;
    if (typeof main !== 'string' || main.includes('expo/AppEntry')) {
      context.entry('App{,.ios,.android,.native,.web}.{js,jsx,ts,tsx}', { exports: ['default'] });
    }
    context.entry(`app.plugin.${SCRIPT}`, { role: 'support' });
    context.searchRoot('public', 'public');
  },
  config(file, context) {
    const config = file.get('expo').exists() ? file.get('expo') : file;
    const plugins = config.get('plugins').names();
    context.module(plugins);
    context.entry(plugins.strings().map((plugin) => `${plugin}/app.plugin.js`));
    // The options of plugins name fonts and sounds inside packages.
    context.implied(context.project.readText(context.file)?.match(/node_modules\/[\w@./-]+/g) ?? []);
    if (config.get('experiments.reactCompiler').exists()) context.implied('babel-plugin-react-compiler', 'support');
    for (const [name, keys] of KEYED_PACKAGES) if (config.get(...keys).exists()) context.implied(name);
  },
});
