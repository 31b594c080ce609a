import { expect, test } from 'vitest';
import { BUNDLER_PLUGINS } from '../../src/plugins/bundlers/index.ts';
import { COMPILER_PLUGINS } from '../../src/plugins/compilers/index.ts';
import { TESTING_PLUGINS } from '../../src/plugins/testing/index.ts';
import { checkProject } from '../support/plugin-check.ts';

interface Example {
  /** Declared, and used by the script or the config. */
  readonly packages: string;
  readonly script: string;
  readonly manifest?: object;
  readonly files?: Record<string, string>;
  /** Files that only the plugin keeps alive, and their neighbours that nothing does. */
  readonly live?: string;
  readonly dead?: string;
  readonly deadPackages?: string;
}

const esm = (config: string) => `export default ${config};`;
const cjs = (config: string) => `module.exports = ${config};`;

// oxfmt-ignore
const EXAMPLES: Record<string, Example> = {
  vite: { packages: 'vite terser', script: 'vite build', files: { 'vite.config.js': esm('{ build: { minify: "terser", lib: { entry: { a: "src/a.js" } } } }') }, live: 'src/a.js', dead: 'src/main.js', deadPackages: 'less' },
  'vite-plus': { packages: 'vite-plus', script: 'vp pack', files: { 'vite.config.js': `import 'vite-plus'; ${esm('{ pack: { entry: "src/a.ts" } }')}` }, live: 'src/a.ts', dead: 'src/b.ts' },
  'bun-build': { packages: '', script: 'bun scripts/build.ts', files: { 'scripts/build.ts': 'await Bun.build({ entrypoints: ["a", "b"].map((name) => `src/${name}.ts`) });' }, live: 'src/a.ts src/b.ts', dead: 'src/c.ts' },
  serwist: { packages: 'vite @serwist/vite', script: 'vite', files: { 'vite.config.js': `import { serwist } from '@serwist/vite'; ${esm('{ plugins: [serwist({ swSrc: "src/sw.ts" })] }')}` }, live: 'src/sw.ts', dead: 'src/old.ts' },
  'vite-plugin-checker': { packages: 'vite vite-plugin-checker vue-tsc', deadPackages: 'vls', script: 'vite', files: { 'vite.config.js': `import checker from 'vite-plugin-checker'; ${esm('{ plugins: [checker({ vueTsc: true, vls: false })] }')}` } },
  'vite-plugin-pwa': { packages: 'vite vite-plugin-pwa', script: 'vite', files: { 'vite.config.js': `import { VitePWA } from 'vite-plugin-pwa'; ${esm('{ plugins: [VitePWA({ strategies: "injectManifest", srcDir: "src", filename: "worker.ts" })] }')}` }, live: 'src/worker.ts', dead: 'src/sw.ts' },
  'vite-pwa-assets-generator': { packages: '@vite-pwa/assets-generator', script: 'pwa-assets-generator --config icons.js', live: 'icons.js', dead: 'logos.js' },
  webpack: { packages: 'webpack webpack-cli babel-loader @babel/core @babel/preset-env', script: 'webpack -c tools/pack.js', files: { 'tools/pack.js': cjs('{ entry: "./a.js", module: { rules: [{ use: [{ loader: "babel-loader", options: { presets: ["@babel/env"] } }, "./tools/own-loader"] }] } }') }, live: 'a.js tools/own-loader.js', dead: 'src/index.js', deadPackages: 'raw-loader' },
  rspack: { packages: '@rspack/cli @rspack/core', script: 'rspack build', files: { 'rspack.config.js': cjs('{ entry: { a: { import: "./a.js" } }, module: { rules: [{ loader: "builtin:swc-loader" }] } }') }, live: 'a.js', dead: 'b.js' },
  rsbuild: { packages: '@rsbuild/core', script: 'rsbuild build', files: { 'rsbuild.config.js': esm('{ source: { preEntry: "./src/first.ts" } }') }, live: 'src/index.tsx src/first.ts', dead: 'src/main.ts' },
  rslib: { packages: '@rslib/core', script: 'rslib build', files: { 'rslib.config.js': esm('{ lib: [{ source: { entry: { a: "./src/a.ts" } } }] }') }, live: 'src/a.ts', dead: 'src/b.ts' },
  rollup: { packages: 'rollup @rollup/plugin-json', script: 'rollup -c -p json', files: { 'rollup.config.js': esm('["a", "b"].map((name) => ({ input: `src/${name}.js` }))') }, live: 'src/a.js src/b.js', dead: 'src/c.js' },
  rolldown: { packages: 'rolldown', script: 'rolldown -c', files: { 'rolldown.config.js': esm('{ input: { a: "src/a.js" } }') }, live: 'src/a.js', dead: 'src/b.js' },
  esbuild: { packages: 'esbuild', script: 'node scripts/build.js && esbuild src/b.js --bundle', files: { 'scripts/build.js': 'import * as esbuild from "esbuild"; await esbuild.build({ entryPoints: [{ in: "src/a.js", out: "x" }] });' }, live: 'src/a.js src/b.js', dead: 'src/c.js' },
  tsup: { packages: 'tsup', script: 'tsup', files: { 'tsup.config.js': esm('{ entry: ["src/*.ts", "!src/b.ts"] }') }, live: 'src/a.ts', dead: 'src/b.ts' },
  tsdown: { packages: 'tsdown publint', script: 'tsdown', files: { 'tsdown.config.js': esm('{ entry: { a: "src/a.ts" }, publint: true }') }, live: 'src/a.ts', dead: 'src/b.ts', deadPackages: 'unplugin-unused' },
  unbuild: { packages: 'unbuild', script: 'unbuild', files: { 'build.config.js': esm('{ entries: ["src/a", { input: "src/runtime/" }] }') }, live: 'src/a.ts src/runtime/r.ts', dead: 'src/b.ts' },
  parcel: { packages: 'parcel parcel-reporter-x', script: 'parcel build src/a.js', files: { '.parcelrc': '{ "reporters": ["...", "parcel-reporter-x"] }' }, live: 'src/a.js', dead: 'src/index.js', deadPackages: 'parcel-reporter-y' },
  metro: { packages: 'metro', script: 'metro build', files: { 'metro.config.js': cjs('{ transformer: { babelTransformerPath: require.resolve("./svg.js") } }') }, live: 'svg.js', dead: 'png.js' },
  'module-federation': { packages: 'vite @module-federation/vite', script: 'vite', files: { 'vite.config.js': `import { federation } from '@module-federation/vite'; ${esm('{ plugins: [federation({ exposes: { "./A": "./src/a.js" }, remotes: { shop: "shop@x" } })] }')}`, 'src/a.js': 'import "shop/Cart";' }, dead: 'src/b.js' },
  bunchee: { packages: 'bunchee', script: 'bunchee', manifest: { exports: { './a': './dist/other.js' } }, live: 'src/a.ts', dead: 'src/b.ts' },
  preconstruct: { packages: '@preconstruct/cli', script: 'preconstruct build', manifest: { preconstruct: { entrypoints: ['a.js'] } }, live: 'src/a.js', dead: 'src/b.js' },
  microbundle: { packages: 'microbundle', script: 'microbundle -i src/a.js', live: 'src/a.js', dead: 'src/b.js' },
  gulp: { packages: 'gulp', script: 'gulp', files: { 'gulpfile.js': 'const { src } = require("gulp"); exports.default = () => src(["src/a.js"]);' }, live: 'src/a.js', dead: 'src/b.js' },
  typescript: { packages: 'typescript tslib @types/chrome @tsconfig/strictest styled-plugin', script: 'tsc', files: { 'tsconfig.json': '{ "extends": "@tsconfig/strictest", "files": ["a.ts"], "compilerOptions": { "importHelpers": true, "types": ["chrome"], "plugins": [{ "name": "styled-plugin" }] } }' }, live: 'a.ts', dead: 'b.ts', deadPackages: '@tsconfig/node20' },
  'ts-node': { packages: 'ts-node typescript tsconfig-paths', script: 'ts-node a.ts', files: { 'tsconfig.json': '{ "ts-node": { "require": ["tsconfig-paths/register", "./first.ts"] } }' }, live: 'a.ts first.ts', dead: 'b.ts' },
  babel: { packages: '@babel/cli @babel/core @acme/babel-preset @acme/babel-plugin-x', script: 'babel src', files: { '.babelrc': "{ presets: ['@acme'], plugins: ['@acme/x', ['./own.js', {}]] }" }, live: 'own.js', dead: 'other.js', deadPackages: '@acme/babel-plugin-y' },
  swc: { packages: '@swc/cli @swc/core @swc/plugin-emotion', script: 'swc src', files: { '.swcrc': '{ "jsc": { "experimental": { "plugins": [["@swc/plugin-emotion", {}]] } } }' }, deadPackages: '@swc/plugin-relay' },
  postcss: { packages: 'postcss-cli postcss autoprefixer', script: 'postcss', files: { 'postcss.config.js': cjs('{ plugins: { autoprefixer: {}, cssnano: false, "./own.js": {} } }') }, live: 'own.js', deadPackages: 'cssnano' },
  tailwind: { packages: 'tailwindcss', script: 'tailwindcss -c look.js', files: { 'look.js': esm('{ content: ["./src/**/*.js"] }') }, dead: 'src/a.js' },
  unocss: { packages: 'unocss @iconify-json/mdi', script: 'unocss', files: { 'uno.config.js': `import { presetIcons } from 'unocss'; ${esm('{ presets: [presetIcons()] }')}`, 'index.js': 'import "uno.css";' }, dead: 'a.js' },
  'panda-css': { packages: '@pandacss/dev @pandacss/preset-base', script: 'panda', files: { 'panda.config.js': esm('{ presets: ["@pandacss/preset-base"] }'), 'index.js': 'import "./styled-system/css"; import "styled-system/jsx";' }, deadPackages: '@pandacss/preset-panda' },
  paraglide: { packages: '@inlang/paraglide-js', script: 'paraglide-js compile', files: { 'index.js': 'import "./src/paraglide/messages.js";' }, dead: 'src/messages.js' },
  svgo: { packages: 'svgo', script: 'svgo --config icons.js', live: 'icons.js', dead: 'logos.js' },
  svgr: { packages: '@svgr/cli @svgr/plugin-jsx', script: 'svgr --template shape.js icons', files: { '.svgrrc': '{ "plugins": ["@svgr/plugin-jsx"] }' }, live: 'shape.js', dead: 'other.js' },
  vitest: { packages: 'vitest jsdom', script: 'vitest', files: { 'vitest.config.js': esm('{ test: { setupFiles: "test/setup.js" } }'), 'test/a.test.js': `// @${'vitest'}-environment jsdom` }, live: 'test/setup.js', dead: 'test/helper.js', deadPackages: 'happy-dom' },
  jest: { packages: 'jest ts-jest jest-watch-typeahead', script: 'jest', manifest: { jest: { preset: 'ts-jest', testRegex: '\\.check\\.js$', watchPlugins: ['jest-watch-typeahead/filename'], transform: { x: ['<rootDir>/own.js', {}] } } }, live: 'a.check.js own.js', dead: '__tests__/helper.js' },
  'node-test-runner': { packages: '', script: 'node --test', live: 'lib/a_test.js test/b.js', dead: 'tests/helper.js' },
  mocha: { packages: 'mocha', script: 'mocha', files: { '.mocharc.yml': 'require: ./hooks.js\n' }, live: 'test/a.js hooks.js', dead: 'test/support/b.js' },
  ava: { packages: 'ava', script: 'ava', manifest: { ava: { require: ['./test/_setup.js'] } }, live: 'test/a.js test/_setup.js', dead: 'test/_spare.js test/helpers/b.js' },
  playwright: { packages: '@playwright/test', script: 'playwright test', files: { 'playwright.config.js': esm('{ testDir: "tests", globalTeardown: "./tests/end.js" }') }, live: 'tests/a.spec.js tests/end.js', dead: 'tests/page.js' },
  cypress: { packages: 'cypress', script: 'cypress run', files: { 'cypress.config.js': esm('{ e2e: {} }') }, live: 'cypress/e2e/a.cy.js cypress/support/e2e.js', dead: 'cypress/support/spare.js' },
  storybook: { packages: 'storybook @storybook/addon-docs', script: 'storybook dev -c gallery', files: { 'gallery/main.js': esm('{ stories: ["../src/**/*.stories.@(js|ts)"], addons: ["@storybook/addon-docs"] }') }, live: 'gallery/preview.js src/a.stories.js', dead: 'lib/b.stories.js' },
  jasmine: { packages: 'jasmine', script: 'jasmine', files: { 'spec/support/jasmine.json': '{ "spec_dir": "spec", "spec_files": ["**/*[sS]pec.js"], "helpers": ["helpers/*.js"] }' }, live: 'spec/aSpec.js spec/helpers/h.js', dead: 'spec/b.js' },
  karma: { packages: 'karma karma-chrome-launcher', script: 'karma start', files: { 'karma.conf.js': cjs('(config) => { config.set({ files: [{ pattern: "checks/*.js" }] }); }') }, live: 'checks/a.js', dead: 'checks/deep/b.js' },
  cucumber: { packages: '@cucumber/cucumber', script: 'cucumber-js', files: { 'cucumber.json': '{ "default": { "import": ["steps/*.js"] } }' }, live: 'steps/a.js', dead: 'features/b.js' },
  webdriverio: { packages: '@wdio/cli @wdio/mocha-framework @wdio/spec-reporter', script: 'wdio run wdio.conf.js', files: { 'wdio.conf.js': 'export const config = { specs: ["./e2e/*.js"], framework: "mocha", reporters: ["spec"] };' }, live: 'e2e/a.js', dead: 'e2e/pages/b.js', deadPackages: '@wdio/dot-reporter' },
  rstest: { packages: '@rstest/core', script: 'rstest', files: { 'rstest.config.js': esm('{ setupFiles: ["./test/setup.js"] }') }, live: 'test/a.test.js test/setup.js', dead: 'test/helper.js' },
  tap: { packages: 'tap', script: 'tap', files: { '.taprc': 'files:\n  - checks/*.js\nbefore: start.js\n' }, live: 'checks/a.js start.js', dead: 'stop.js' },
  borp: { packages: 'borp', script: 'borp', files: { '.borp.yaml': 'files:\n  - checks/*.js\nreporters:\n  - ./report.js\n' }, live: 'checks/a.js report.js', dead: 'other.js' },
  tsd: { packages: 'tsd', script: 'tsd', manifest: { tsd: { directory: 'checks' } }, live: 'checks/a.ts', dead: 'other/a.ts' },
  sass: { packages: 'sass', script: 'node a.js', files: { 'a.js': "import './a.scss';", 'a.scss': 'a {}' }, deadPackages: 'less' },
  browserslist: { packages: 'browserslist-config-a', script: 'node a.js', live: 'a.js', files: { '.browserslistrc': 'extends browserslist-config-a' }, deadPackages: 'browserslist-config-b' },
  tstyche: { packages: 'tstyche', script: 'tstyche', live: 'types/a.tst.ts', dead: 'types/b.ts' },
  stryker: { packages: '@stryker-mutator/core @stryker-mutator/mocha-runner', script: 'stryker run', files: { 'stryker.conf.json': '{ "testRunner": "mocha" }' }, deadPackages: '@stryker-mutator/jest-runner' },
  cssnano: { packages: 'cssnano cssnano-preset-lite', script: 'node a.js', files: { 'a.js': 'require("cssnano");', '.cssnanorc.json': '{ "preset": "lite" }' }, deadPackages: 'cssnano-preset-advanced' },
  'react-cosmos': { packages: 'react-cosmos react-cosmos-plugin-vite', script: 'cosmos', files: { 'cosmos.config.json': '{ "plugins": ["react-cosmos-plugin-vite"], "globalImports": ["src/reset.js"], "fixtureFileSuffix": "demo" }' }, live: 'src/reset.js src/a.demo.tsx src/__fixtures__/b.jsx src/cosmos.decorator.tsx', dead: 'src/c.fixture.tsx' },
  c8: { packages: 'c8 monocart-coverage-reports', script: 'c8 --experimental-monocart node a.js', live: 'a.js', dead: 'b.js' },
  nyc: { packages: 'nyc @istanbuljs/nyc-config-babel', script: 'nyc report', files: { '.nycrc': '{ "extends": "@istanbuljs/nyc-config-babel", "require": ["./a.js"] }' }, live: 'a.js', dead: 'b.js' },
  msw: { packages: 'msw', script: 'msw init', manifest: { msw: { workerDirectory: ['www'] } }, live: 'www/mockServiceWorker.js', dead: 'old/mockServiceWorker.js' },
  'web-test-runner': { packages: '@web/test-runner', script: 'wtr', files: { 'web-test-runner.config.js': esm('{ groups: [{ files: "checks/*.js" }] }') }, live: 'checks/a.js', dead: 'b.js' },
  testcafe: { packages: 'testcafe testcafe-reporter-xunit', script: 'testcafe chrome checks', live: 'checks/a.js', dead: 'b.js' },
  ladle: { packages: '@ladle/react', script: 'ladle serve', live: 'src/a.stories.jsx .ladle/components.jsx', dead: 'lib/b.stories.jsx' },
};

const words = (text = '') => text.split(' ').filter(Boolean);

test('every plugin has an example', () => {
  const names = [...BUNDLER_PLUGINS, ...COMPILER_PLUGINS, ...TESTING_PLUGINS].map(({ name }) => name);
  expect(Object.keys(EXAMPLES).sort()).toEqual(names.sort());
});

test.each(Object.entries(EXAMPLES))('%s', (plugin, { packages, script, manifest, files, live, dead, deadPackages }) => {
  const devDependencies = Object.fromEntries([...words(packages), ...words(deadPackages)].map((name) => [name, '*']));
  const sections = {
    'package.json': JSON.stringify({ private: true, scripts: { go: script }, devDependencies, ...manifest }),
    ...Object.fromEntries([...words(live), ...words(dead)].map((path) => [path, 'export default {};'])),
    ...files,
    expect: [
      ...words(dead).map((path) => `unused-file ${path}`),
      ...words(deadPackages).map((name) => `unused-dependency package.json ${name}`),
    ].join('\n'),
  };
  return checkProject(
    Object.entries(sections)
      .map(([path, text]) => `-- ${path} --\n${text}\n`)
      .join(''),
    { plugin },
  );
});
