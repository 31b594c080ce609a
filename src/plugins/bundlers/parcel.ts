import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';

const PIPELINES = [
  'resolvers',
  'bundler',
  'namers',
  'runtimes',
  'reporters',
  'transformers',
  'packagers',
  'optimizers',
  'compressors',
  'validators',
];
const VALUE_FLAGS = words(`--config -p --port --host --dist-dir -d --out-dir --public-url --target --cache-dir
  --reporter`);

export const parcel = definePlugin({
  name: 'parcel',
  docs: 'https://parceljs.org/features/targets/#entries',
  enabledBy: ['parcel', 'parcel-bundler'],
  configFiles: ['.parcelrc'],
  binaries: ['parcel'],
  replaces: 'default-index',
  // Parcel's default config installs and loads these when it meets a file that needs one.
  impliedPackages: [
    '@parcel/transformer-*',
    '@parcel/packager-*',
    '@parcel/optimizer-*',
    '@parcel/core',
    'buffer',
    'process',
    'svgo',
  ],
  setup(context) {
    const manifest = context.value(context.workspace.manifest.json);
    context.entry(manifest.get('source'), { role: 'runtime' });
    context.entry(manifest.get('targets').values().get('source'), { role: 'runtime' });
    context.aliases(manifest.get('alias'));
    context.alias('~', '.');
    context.searchRoot('.', 'site');
  },
  config(config, context) {
    context.module(config.get('extends'));
    context.module(
      config
        .get(...PIPELINES)
        .values()
        .strings()
        .filter((name) => name !== '...'),
    );
  },
  command(line, context) {
    context.entry(
      line.positionals(VALUE_FLAGS).filter((word) => !/^(?:serve|watch|build)$/.test(word)),
      { role: 'runtime' },
    );
    context.module(line.values('--reporter'));
  },
});
