// The packages that only the native build of a mobile app loads.
import { test } from 'vitest';
import { checkTool, type ToolCase } from '../support/tool-check.ts';

const PNPM_LOCK = `lockfileVersion: '9.0'

packages:

  disk-io@2.0.0:
    peerDependencies:
      react-native: '*'

snapshots:

  exporter@1.0.0:
    dependencies:
      left-pad: 1.3.0
      react-native-zip: 1.0.0

  react-native-zip@1.0.0:
    dependencies:
      disk-io: 2.0.0

  scanner@1.0.0:
    dependencies:
      react-native-camera: 1.0.0
`;
const POD_LOCK = `DEPENDENCIES:
  - Splash (from \`../node_modules/splash\`)
  - Torch (from \`../node_modules/torch\`)
`;

// oxfmt-ignore
const CASES: Record<string, ToolCase> = {
  'an app lists the native modules of the libraries that it uses': { uses: 'react-native exporter disk-io', spare: 'left-pad scanner react-native-camera', files: { 'index.js': "import 'exporter';", 'pnpm-lock.yaml': PNPM_LOCK } },
  'an app lists the native modules of a workspace': { uses: 'react-native ui react-native-svg', spare: 'react-native-maps', manifest: { workspaces: ['ui'] }, files: { 'index.js': "import 'ui';", 'ui/package.json': { name: 'ui', main: 'index.js', dependencies: { 'react-native-svg': '1' } }, 'ui/index.js': "import 'react-native-svg';" } },
  'native code and build files use packages': { uses: 'react-native splash fonts', spare: 'torch old-fonts', files: { 'ios/Podfile.lock': POD_LOCK, 'ios/App/AppDelegate.swift': 'import Splash', 'android/app/build.gradle': 'apply from: "../../node_modules/fonts/fonts.gradle"\n// apply from: "../../node_modules/old-fonts/fonts.gradle"' } },
  'Capacitor links its plugins': { uses: '@capacitor/core @acme/dark-mode @acme/edge cordova-plugin-torch', spare: 'left-pad', files: { 'android/capacitor.settings.gradle': "project(':acme-dark-mode').projectDir = new File('../node_modules/@acme/dark-mode/android')", 'ios/App/Podfile': "pod 'Edge', :path => '../../node_modules/.pnpm/@acme+edge@1.0.0/node_modules/@acme/edge'" } },
  'Expo applies a plugin that has something to act on': { uses: 'expo expo-splash-screen expo-contacts', spare: 'expo-document-picker expo-camera', files: { 'app.json': { expo: { ios: { accessesContactNotes: true } } } } },
};

test.each(Object.entries(CASES))('%s', (_, tool) => checkTool(tool));
