// Flags that override a tool's config, and configs that only some versions of a tool read.
import { test } from 'vitest';
import { checkTool, type ToolCase } from '../support/tool-check.ts';

const declaring = (devDependencies: Record<string, string>) => ({ devDependencies });
const unused = (name: string) => [`unused-dependency package.json ${name}`];
const eslint10 = declaring({ eslint: '^10.0.0', 'eslint-plugin-a': '1' });
const tailwindConfig = { 'tailwind.config.js': 'export default {};' };

// oxfmt-ignore
const CASES: Record<string, ToolCase> = {
  'Jest takes lists, and keeps the keys that no flag names': { uses: 'jest', script: 'jest --roots a b --setupFiles ./up.js', files: { 'jest.config.json': { roots: ['c'], testMatch: ['**/*.check.js'] } }, live: 'a/x.check.js b/x.check.js c/x.check.js up.js', dead: 'd/x.check.js a/x.js' },
  'Jest takes a config and a transform in JSON': { uses: 'jest esbuild-jest', script: `jest --config '{"testRegex":"soak"}' --transform '{"ts$":"esbuild-jest"}'`, live: 'a/soak.js', dead: 'a/rinse.js' },
  'Jest lays flags over the key in the manifest': { uses: 'jest', script: 'jest --rootDir e2e', manifest: { jest: { rootDir: 'src', testRegex: 'soak' } }, live: 'src/soak.js e2e/soak.js', dead: 'old/soak.js' },
  'a malformed JSON flag changes nothing': { uses: 'jest', script: `jest --config '{"testRegex'`, live: 'a.test.js', dead: 'b.js' },
  'Vitest takes dotted keys': { uses: 'vitest @vitest/coverage-istanbul happy-dom', spare: 'jsdom', script: 'vitest --coverage.provider=istanbul --environment happy-dom --coverage.reporter ./report.js', live: 'report.js' },
  'Cypress takes settings and reporter options': { uses: 'cypress cypress-multi-reporters mochawesome', script: 'cypress run --config video=false,specPattern=smoke/*.{js,ts} -r cypress-multi-reporters -o configFile=reporters.json', files: { 'reporters.json': { reporterEnabled: 'spec, mochawesome' } }, live: 'smoke/a.js smoke/b.ts', dead: 'old/a.js' },
  'Mocha takes reporter options': { uses: 'mocha mocha-multi-reporters mocha-junit-reporter', spare: 'mochawesome', script: 'mocha -R mocha-multi-reporters -O configFile=reporters.json', files: { 'reporters.json': { reporterEnabled: 'mocha-junit-reporter' } } },
  'Karma loads a local plugin': { uses: 'karma', script: 'karma start', files: { 'karma.conf.js': 'module.exports = (config) => { config.set({ plugins: ["./launcher.js"] }); };' }, live: 'launcher.js', dead: 'old.js' },
  'secretlint tries a prefix, and takes a config and a formatter': { uses: 'secretlint secretlint-rule-acme @secretlint/secretlint-formatter-sarif', spare: 'secretlint-rule-old', script: 'secretlint --secretlintrc ci/secrets.json --format @secretlint/secretlint-formatter-sarif .', files: { 'ci/secrets.json': { rules: [{ id: 'acme' }] } } },
  'bumpp is given its config': { uses: 'bumpp', script: 'bumpp --configFilePath ci/bump.js', files: { 'ci/bump.js': 'export default { execute: "node notes.js" };' }, live: 'notes.js', dead: 'old.js' },
  'markdownlint-cli2 reads configs in folders': { uses: 'markdownlint-cli2 markdownlint-rule-a', spare: 'markdownlint-rule-b', script: 'markdownlint-cli2', files: { 'docs/.markdownlint-cli2.jsonc': { customRules: ['markdownlint-rule-a'] } } },
  'a Prisma generator is a command of Pothos': { uses: 'prisma @pothos/plugin-prisma', script: 'prisma generate', files: { 'schema.prisma': 'generator pothos {\n  provider = "prisma-pothos-types"\n}' } },
  'serverless-esbuild injects files and loads plugins': { uses: 'serverless-esbuild', files: { 'serverless.json': { plugins: ['serverless-esbuild'], custom: { esbuild: { inject: ['./shim.js'], plugins: 'build/plugins.js' } } } }, live: 'shim.js build/plugins.js', dead: 'old.js' },
  'PostCSS plugins have options in a map': { uses: 'postcss postcss-mixins cssnano cssnano-preset-advanced', spare: 'cssnano-preset-lite', files: { '.postcssrc.json': { plugins: { 'postcss-mixins': { mixinsDir: 'mixins' }, cssnano: { preset: ['advanced', {}] } } } }, live: 'mixins/a.js', dead: 'mixins/old/a.js' },
  'PostCSS plugins have options in a call': { uses: 'postcss cssnano cssnano-preset-lite', spare: 'cssnano-preset-advanced', files: { 'postcss.config.js': 'module.exports = { plugins: [require("cssnano")({ preset: "lite" })] };' } },
  'Yarn adds a peer to a package': { uses: 'maps datum', spare: 'compass', files: { 'index.js': "import 'maps';", '.yarnrc.yml': 'packageExtensions:\n  "maps@*":\n    peerDependencies:\n      datum: "*"\n  "other@*":\n    peerDependencies:\n      compass: "*"' } },
  'ESLint 10 does not read an eslintrc file': { script: 'eslint', manifest: eslint10, files: { 'eslint.config.js': 'export default [];', '.eslintrc.cjs': 'module.exports = { plugins: ["a"] };' }, findings: ['unused-file .eslintrc.cjs', ...unused('eslint-plugin-a')] },
  'ESLint 10 does not read the manifest': { script: 'eslint', manifest: { ...eslint10, eslintConfig: { plugins: ['a'] } }, files: { 'eslint.config.js': 'export default [];' }, findings: unused('eslint-plugin-a') },
  'ESLint 10 reads an eslintrc file that a flat config names': { script: 'eslint', manifest: eslint10, files: { 'eslint.config.js': 'import old from "./.eslintrc.json"; export default [old];', '.eslintrc.json': { plugins: ['a'] } } },
  'Tailwind 3 reads its config': { manifest: declaring({ tailwindcss: '^3.4.0' }), files: tailwindConfig },
  'Tailwind 4 is known from a bare major': { script: 'tailwindcss', manifest: declaring({ tailwindcss: '^4' }), files: tailwindConfig, findings: ['unused-file tailwind.config.js'] },
  'Tailwind 4 is known from a catalog': { script: 'tailwindcss', manifest: declaring({ tailwindcss: 'catalog:' }), files: { ...tailwindConfig, 'pnpm-workspace.yaml': 'catalog:\n  tailwindcss: ^4.1.0' }, findings: ['unused-file tailwind.config.js'] },
  'Tailwind 4 reads a config that a stylesheet out of view names': { manifest: declaring({ tailwindcss: '^4' }), files: { ...tailwindConfig, 'theme/site.css': '@config "../tailwind.config.js";' } },
  'Vitest 4 does not read a workspace file': { script: 'vitest', manifest: declaring({ vitest: '^4.0.0' }), files: { 'vitest.workspace.js': 'export default [];' }, findings: ['unused-file vitest.workspace.js'] },
};

test.each(Object.entries(CASES))('%s', (_, tool) => checkTool(tool));
