import { absolutePath } from '../evaluate/absolute-paths.ts';
import { definePlugin } from '../plugin.ts';
import { ifAny } from '../flag-keys.ts';

const FIXTURE = '{js,jsx,ts,tsx,md,mdx}';

export const reactCosmos = definePlugin({
  name: 'react-cosmos',
  docs: 'https://reactcosmos.org/docs/configuration/cosmos-config',
  enabledBy: ['react-cosmos'],
  configFiles: ['cosmos.config.json'],
  binaries: ['cosmos', 'cosmos-export', 'cosmos-native'],
  configFlags: ['--config'],
  // Cosmos writes this list of the fixtures, which is often git-ignored.
  virtualModules: ['*/cosmos.imports', '*/cosmos.imports.*'],
  config(config, outer) {
    const context = outer.in(config.get('rootDir'));
    const folders = config.get('fixturesDir').or('__fixtures__').strings();
    const suffixes = config.get('fixtureFileSuffix').or('fixture').strings();
    context.entry([
      ...folders.map((folder) => `**/${folder}/**/*.${FIXTURE}`),
      ...suffixes.map((suffix) => `**/{*.,}${suffix}.${FIXTURE}`),
      '**/cosmos.decorator.{js,jsx,ts,tsx}',
      ...config
        .get('ignore')
        .strings()
        .map((glob) => `!${glob}`),
    ]);
    context.module(config.get('plugins', 'globalImports'));
    context.data(config.get('staticPath'));
    context.entry(config.get('webpack.overridePath').or('webpack.override'));
    if (config.get('exposeImports').exists())
      context.entry([...config.get('exposeImports').strings(), 'cosmos.imports']);
    for (const bundler of ['vite', 'webpack']) {
      const paths = config.get(`${bundler}.configPath`).strings();
      if (paths.length > 0) context.configure(bundler, paths);
    }
  },
  overrides: (line, context) => ({
    rootDir: ifAny(line.values('--root-dir').map((path) => absolutePath(context.path(path)))),
  }),
});
