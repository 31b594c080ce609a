import { definePlugin } from '../plugin.ts';
import { words } from '../shared/names.ts';

const HOOKS = words(`beforeBuild beforePack afterExtract afterPack afterSign artifactBuildStarted
  artifactBuildCompleted afterAllArtifactBuild onNodeModuleFile msiProjectCreated appxManifestCreated electronDist
  win.sign win.signtoolOptions.sign`);

export const electronBuilder = definePlugin({
  name: 'electron-builder',
  docs: 'https://www.electron.build/configuration',
  enabledBy: ['electron-builder'],
  configFiles: ['electron-builder{,.config}.{yml,yaml,json,json5,toml,js,cjs,mjs,ts}'],
  manifestKey: 'build',
  binaries: ['electron-builder'],
  impliedPackages: ['electron'],
  config(config, context) {
    context.additions().module(config.get(...HOOKS));
    context.entry(config.get('extraMetadata.main').strings(), { role: 'runtime' });
    context.configure('electron-builder', config.get('extends').strings());
    context.data(config.get('extraResources', 'extraFiles').names('from').strings());
    context.in(config.get('directories.buildResources').or('build')).data('**/*.{png,ico,icns,bmp,tiff}');
  },
});
