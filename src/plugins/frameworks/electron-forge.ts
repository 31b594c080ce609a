import { SCRIPT } from '../extensions.ts';
import { definePlugin } from '../plugin.ts';

export const electronForge = definePlugin({
  name: 'electron-forge',
  docs: 'https://www.electronforge.io/config/configuration',
  enabledBy: ['@electron-forge/cli'],
  configFiles: [`forge.config.${SCRIPT}`],
  manifestKey: 'config.forge',
  impliedPackages: ['electron'],
  config(config, context) {
    context.package(config.get('makers', 'publishers', 'plugins').names('name').strings());
    context.data(config.get('packagerConfig.extraResource').strings());
    context.data(
      config
        .get('packagerConfig.icon')
        .strings()
        .map((icon) => `${icon}{,.ico,.icns,.png}`),
    );
    const plugins = config.get('plugins');
    for (const options of [plugins.get('config'), ...plugins.calls().map((call) => call.argument(0))]) {
      const windows = options.get('renderer.entryPoints');
      context.entry(options.get('build.entry').values().strings(), { role: 'runtime' });
      context.entry(windows.get('html', 'js', 'preload.js', 'prefixedEntries').strings(), { role: 'runtime' });
      const bundler = options.get('mainConfig').exists() ? 'webpack' : 'vite';
      for (const value of options.get('build.config', 'renderer.config', 'mainConfig').items()) {
        context.configure(bundler, value.string() ?? value);
      }
    }
  },
});
