import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';

const HOOKS = words(`beforeBuild beforePack afterExtract afterPack afterSign artifactBuildStarted
  artifactBuildCompleted afterAllArtifactBuild onNodeModuleFile win.sign win.signtoolOptions.sign`);

export const electronBuilder = definePlugin({
  name: 'electron-builder',
  docs: 'https://www.electron.build/configuration',
  enabledBy: ['electron-builder'],
  configFiles: ['electron-builder{,.config}.{yml,yaml,json,json5,toml,js,cjs,mjs,ts}'],
  manifestKey: 'build',
  binaries: ['electron-builder'],
  impliedPackages: ['electron'],
  config(config, context) {
    context.entry(config.get(...HOOKS).strings());
    context.data(config.get('extraResources', 'extraFiles').names('from').strings());
    context.in(config.get('directories.buildResources').or('build')).data('**/*.{png,ico,icns,bmp,tiff}');
  },
});
