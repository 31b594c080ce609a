import { APP_INDEX } from '../bundlers/metro.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { implyNativePackages, keepAutolinkedModules } from './shared/native-projects.ts';

export const reactNative = definePlugin({
  name: 'react-native',
  docs: 'https://reactnative.dev/docs/platform-specific-code',
  enabledBy: ['react-native', 'expo'],
  configFiles: [`react-native.config.${SCRIPT}`],
  binaries: ['react-native'],
  configFlags: [],
  role: 'runtime',
  entries: [{ files: [APP_INDEX] }, { files: [`metro.config.${SCRIPT}`], role: 'support' }],
  impliedPackages: words('react react-native @babel/runtime @babel/core @react-native-community/cli* @react-native/*'),
  setup(context) {
    context.emit({ type: 'platform-suffixes', suffixes: words('.ios .android .native .web .windows .macos') });
    // Images of other densities go with the one that is imported, and the native projects name their own.
    context.data(['ios', 'android', '**/*@{1,1.5,2,3,4}x.{png,jpg,jpeg,gif,webp}']);
    implyNativePackages(context);
    keepAutolinkedModules(context);
    // NativeWind and Uniwind are given their stylesheet in Metro's config.
    for (const path of context.files(`metro.config.${SCRIPT}`)) {
      context.entry(context.project.readText(path)?.match(/(?<=(?:input|cssEntryFile):\s*["'])[^"']+/g) ?? []);
    }
  },
  command(line, context) {
    context.entry(line.values('--entry-file'));
    if (line.has('--config')) context.configure('metro', line.values('--config'));
  },
  config(config, context) {
    context.data(config.get('assets'));
    context.implied(config.get('dependencies').keys());
  },
});
