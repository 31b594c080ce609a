import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';

export const APP_INDEX = 'index{,.ios,.android,.native,.web}.{js,jsx,ts,tsx}';

const MODULE_OPTIONS = [
  'transformerPath',
  'transformer.babelTransformerPath',
  'transformer.minifierPath',
  'transformer.assetPlugins',
  'transformer.asyncRequireModulePath',
  'transformer.assetRegistryPath',
  'resolver.emptyModulePath',
  'resolver.hasteImplModulePath',
  'serializer.polyfillModuleNames',
];

export const metro = definePlugin({
  name: 'metro',
  docs: 'https://metrobundler.dev/docs/configuration',
  enabledBy: ['metro', 'react-native', 'expo', '@react-native/metro-config'],
  configFiles: [`{metro.config,.config/metro}.${SCRIPT}`, '{metro.config,.config/metro}.json'],
  manifestKey: 'metro',
  config(config, context) {
    context.module(config.get(...MODULE_OPTIONS).names());
    // These functions are asked for the files that run before the app, and for the file behind an import.
    const hooks = config.get('serializer.getPolyfills', 'serializer.getModulesRunBeforeMainModule');
    context.additions().module(hooks, { role: 'runtime' });
    context.additions().entry(config.get('resolver.resolveRequest.filePath'), { role: 'runtime' });
    for (const root of config.get('projectRoot').strings()) context.in(root).entry(APP_INDEX, { role: 'runtime' });
    context.aliases(config.get('resolver.extraNodeModules'));
    const platforms = config.get('resolver.platforms').strings();
    if (platforms.length > 0)
      context.emit({ type: 'platform-suffixes', suffixes: platforms.map((name) => `.${name}`) });
  },
});
