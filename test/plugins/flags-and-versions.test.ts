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
  'Karma loads only the plugins that are listed': { uses: 'karma karma-jasmine', spare: 'karma-old', script: 'karma start', files: { 'karma.conf.js': 'module.exports = (config) => { config.set({ plugins: [require("karma-jasmine")] }); };' } },
  'Karma keeps its default plugins when the list is extended': { uses: 'karma karma-jasmine', script: 'karma start', files: { 'karma.conf.js': 'module.exports = (config) => { config.set({ plugins: [...config.plugins, {}] }); };' } },
  'Vitest uses the only coverage provider that there is': { uses: 'vitest @vitest/coverage-istanbul', script: 'vitest --coverage' },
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
  'Mocha 5 takes arguments from a file': { script: 'mocha', manifest: declaring({ mocha: '^5.2.0', 'babel-register': '6' }), files: { 'test/mocha.opts': '--recursive\n--compilers js:babel-register\n--require ./up.js' }, live: 'test/deep/a.js up.js', dead: 'old.js' },
  'Mocha 8 takes no arguments from a file': { uses: 'mocha', script: 'mocha', files: { 'test/mocha.opts': '--require ./up.js' }, live: 'test/a.js', dead: 'up.js' },
  'Mocha joins a flag and a key': { uses: 'mocha', script: 'mocha checks', files: { '.mocharc.json': { recursive: true } }, live: 'checks/deep/a.js', dead: 'old/a.js' },
  'husky 4 reads the manifest': { manifest: { ...declaring({ husky: '^4.3.0' }), husky: { hooks: { 'pre-commit': 'node check.js' } } }, live: 'check.js' },
  'husky 5 does not read the manifest': { uses: 'husky', script: 'husky', manifest: { husky: { hooks: { 'pre-commit': 'node check.js' } } }, dead: 'check.js' },
  'Sequelize takes its folders as flags': { uses: 'sequelize-cli', script: 'sequelize db:migrate --config db/settings.js --migrations-path db/steps', live: 'db/settings.js db/steps/1.js', dead: 'db/old/1.js' },
  'Knex is started in another folder': { uses: 'knex', script: 'knex --cwd store migrate:latest', files: { 'store/knexfile.js': 'module.exports = { client: "pg", migrations: { directory: "steps" } };' }, live: 'store/steps/1.js', dead: 'steps/1.js' },
  'semantic-release takes plugins as flags': { uses: 'semantic-release release-a release-b', spare: 'release-c', script: 'semantic-release --plugins release-a,release-b' },
  'release-it extends a config': { uses: 'release-it release-a', spare: 'release-b', script: 'release-it', files: { '.release-it.json': { extends: './ci/base.json' }, 'ci/base.json': { plugins: { 'release-a': {} } } } },
  'Prettier, Stylelint and lint-staged read configs in folders': { uses: 'prettier prettier-plugin-a stylelint stylelint-a lint-staged', spare: 'prettier-plugin-b', script: 'lint-staged', files: { 'web/.prettierrc': { plugins: ['prettier-plugin-a'] }, 'web/.stylelintrc.json': { plugins: ['stylelint-a'] }, 'web/.lintstagedrc.json': { '*': 'node check.js' } }, live: 'web/check.js', dead: 'check.js' },
  'TypeDoc takes its options from the tsconfig': { uses: 'typedoc typescript', script: 'typedoc', files: { 'tsconfig.json': { typedocOptions: { entryPoints: ['api.ts'] } } }, live: 'api.ts', dead: 'old.ts' },
  'TypeORM loads the client of its cache': { uses: 'typeorm ioredis', spare: 'left-pad', script: 'typeorm', files: { 'ormconfig.json': { cache: { type: 'ioredis/cluster' } } } },
  'Vercel has a proxy, in TOML too': { files: { 'vercel.toml': '[proxy]\nentrypoint = "edge/gate.ts"' }, live: 'edge/gate.ts', dead: 'edge/old.ts' },
  'Netlify ships the files that a function includes': { files: { 'netlify.toml': '[functions.mail]\nincluded_files = ["letters/*.js"]' }, live: 'letters/a.js', dead: 'old/a.js' },
  'Wrangler uploads the modules that its rules match': { files: { 'wrangler.json': { main: 'src/worker.js', find_additional_modules: true, rules: [{ type: 'ESModule', globs: ['lang/*.mjs'] }] } }, live: 'src/worker.js src/lang/en.mjs', dead: 'src/old.mjs' },
  'Vitest 4 does not read a workspace file': { script: 'vitest', manifest: declaring({ vitest: '^4.0.0' }), files: { 'vitest.workspace.js': 'export default [];' }, findings: ['unused-file vitest.workspace.js'] },
};

test.each(Object.entries(CASES))('%s', (_, tool) => checkTool(tool));
