import { escapeGlob } from '../../project/globs.ts';
import { dirname } from '../../project/paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { isScript } from '../find-file.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { UNKNOWN } from '../shell/expansion.ts';

const RUNTIME_OPTIONS = [
  'main',
  'browser',
  'server',
  'entryFile',
  'index',
  'polyfills',
  'ssr.entry',
  'additionalEntryPoints',
  'additionalEntryPoints.entryPath',
  'fileReplacements.with',
  'styles',
  'scripts',
];
const SUPPORT_OPTIONS = [
  'setupFile',
  'setupFiles',
  'providersFile',
  'runnerConfig',
  'proxyConfig',
  'karmaConfig',
  'esbuildConfig',
  'customWebpackConfig.path',
  'customServerPath',
  'postcssConfig',
];
const KNOWN_EXECUTOR = /^(?:nx:|@(?:nx|nrwl|angular[\w-]*)\/)/;
const BARE_IMPORT = /(?:import\s*|require\()['"][@\w][^'"\n]*['"]\)?;?/g;
const NOT_INPUT = /^(?:cwd|out|dist)|root$/i;
const CONFIG_OPTIONS = [
  ['jestConfig', 'jest'],
  ['webpackConfig', 'webpack'],
  ['rspackConfig', 'rspack'],
  ['rollupConfig', 'rollup'],
  ['cypressConfig', 'cypress'],
  ['eslintConfig', 'eslint'],
] as const;

/** The tools that Nx's own plugins run, by the part of the name after `@nx/`. */
const TOOLS_OF_PLUGINS: ReadonlyMap<string, readonly string[]> = new Map([
  ['eslint', ['eslint']],
  ['linter', ['eslint']],
  ['jest', ['jest']],
  ['vite', ['vite', 'vitest']],
  ['vitest', ['vitest']],
  ['esbuild', ['esbuild']],
  ['rollup', ['rollup']],
  ['webpack', ['webpack', 'webpack-cli']],
  ['cypress', ['cypress']],
  ['playwright', ['@playwright/test']],
  ['storybook', ['storybook']],
  ['next', ['next']],
  ['js', ['typescript', 'tslib', '@swc/core', '@swc/cli', '@swc/helpers', 'verdaccio']],
]);

function useNxPlugin(specifier: string, context: PluginContext): void {
  if (specifier.startsWith('.')) context.module(specifier);
  // Nx's plugins depend on each other, so one that is not declared may well be there.
  else
    context.implied([specifier, ...(TOOLS_OF_PLUGINS.get(/^@(?:nx|nrwl)\/([^/]+)/.exec(specifier)?.[1] ?? '') ?? [])]);
}

/** The context is at the Nx workspace's root, where every path of a target starts. */
function readTarget(target: ConfigValue, projectRoot: string, context: PluginContext): void {
  const read = (value: ConfigValue): string[] =>
    value.strings().map((text) =>
      text
        .replaceAll('{projectRoot}', projectRoot)
        .replaceAll('{workspaceRoot}', '.')
        .replaceAll(/\{(?:args[\w.]*|projectName)\}/g, UNKNOWN),
    );
  const executor = target.get('executor', 'builder').string();
  if (executor !== undefined) useNxPlugin(executor.replace(/:.*/, ''), context);
  const base = target.get('options');
  for (const options of [base, ...target.get('configurations').values().items()]) {
    const commands = [...read(target.get('command')), ...read(options.get('command', 'commands').names('command'))];
    context.in(read(options.get('cwd').or(base.get('cwd')))[0]).run(commands);
    context.entry(read(options.get(...RUNTIME_OPTIONS).names('input')), { role: 'runtime' });
    context.entry(read(options.get(...SUPPORT_OPTIONS)));
    context.data(read(options.get('assets')));
    if (executor !== undefined && !KNOWN_EXECUTOR.test(executor)) enterNamedScripts(options, read, context);
    for (const [key, plugin] of CONFIG_OPTIONS) configureEach(plugin, read(options.get(key)), context);
    configureEach(toolOfConfigFile(executor ?? ''), read(options.get('configFile', 'config')), context);
  }
}

/** Any option of an executor that is not modelled may name a script to run, or a folder of them. */
function enterNamedScripts(options: ConfigValue, read: (value: ConfigValue) => string[], context: PluginContext): void {
  const paths = options
    .entries()
    .flatMap(([key, value]) => (NOT_INPUT.test(key) ? [] : read(value)))
    .filter((text) => text.includes('/') && /^[\w./-]+$/.test(text));
  context.entry(paths.map((path) => (isScript(path) ? path : `${path}/*.${SCRIPT}`)));
}

function configureEach(plugin: string, files: readonly string[], context: PluginContext): void {
  for (const file of files) context.configure(plugin, file);
}

function toolOfConfigFile(executor: string): string {
  if (executor.includes('playwright')) return 'playwright';
  return executor.endsWith('test') ? 'vitest' : 'vite';
}

function readProject(config: ConfigValue, directory: string, context: PluginContext): void {
  const { project, workspace } = context;
  const projectRoot = directory.slice(workspace.directory.length).replace(/^\//, '') || '.';
  const own = context.with({ workspace: project.workspaceOf(context.file) });
  for (const [name, target] of config.get('targets').entries()) {
    readTarget(target, projectRoot, own.with({ detail: `target "${name}"` }));
  }
  const roots = config.get('sourceRoot').strings();
  if (roots.length > 0) own.emit({ type: 'idle-paths', path: context.file, words: roots });
  const targets = config.get('targets').values();
  const options = [targets.get('options'), targets.get('configurations').values()];
  if (options.some((each) => each.get('generatePackageJson').is(true))) keepPackageLists(directory, own);
}

/** Nx lists the imports of all a project's files in the manifest that it generates, so a file may be there for that. */
function keepPackageLists(directory: string, context: PluginContext): void {
  const { project } = context;
  for (const path of project.files.under(directory).filter(isScript)) {
    const code = (project.readText(path) ?? '').replaceAll(/\/\/.*|\/\*[^]*?\*\//g, '');
    if (code.trim() !== '' && code.replaceAll(BARE_IMPORT, '').trim() === '')
      context.with({ detail: 'generatePackageJson' }).emit({ type: 'entry', path, role: 'runtime' });
  }
}

/** A project with no manifest of its own still has its tools' configs beside its `project.json`. */
const PROJECT_TOOLS = [
  ['jest', 'jest.config'],
  ['vite', 'vite.config'],
  ['vitest', 'vitest.config'],
  ['eslint', 'eslint.config'],
  ['eslint', '.eslintrc'],
  ['webpack', 'webpack.config'],
  ['rollup', 'rollup.config'],
  ['nextjs', 'next.config'],
  ['nuxt', 'nuxt.config'],
  ['astro', 'astro.config'],
  ['react-router', 'react-router.config'],
  ['remix', 'remix.config'],
  ['rspack', 'rspack.config'],
  ['rsbuild', 'rsbuild.config'],
  ['playwright', 'playwright.config'],
  ['cypress', 'cypress.config'],
  ['postcss', 'postcss.config'],
  ['tailwind', 'tailwind.config'],
] as const;

const STORYBOOK_CONFIG = '.storybook/main';

function configureTools(directory: string, context: PluginContext): void {
  const names = context.project.files.namesIn(directory);
  if (names.includes('package.json')) return;
  for (const [plugin, stem] of PROJECT_TOOLS) {
    const file = names.find((name) => name.startsWith(`${stem}.`));
    if (file !== undefined) context.with({ directory }).configure(plugin, escapeGlob(file));
  }
  const own = context.with({ directory });
  if (own.files(STORYBOOK_CONFIG).length > 0) own.configure('storybook', STORYBOOK_CONFIG);
}

export const nx = definePlugin({
  name: 'nx',
  docs: 'https://nx.dev/docs/reference/project-configuration',
  enabledByConfig: true,
  configFiles: ['nx.json'],
  impliedPackages: ['nx', '@nx/workspace', '@swc-node/register', '@swc/core'],
  entries: [{ files: ['jest.preset.{js,cjs}'] }],
  config(config, context) {
    const { project } = context;
    const plugins = [...config.get('plugins').names('plugin').strings(), ...config.get('generators').keys()];
    const runners = config.get('tasksRunnerOptions').values().get('runner').strings();
    const executors = config
      .get('targetDefaults')
      .keys()
      .filter((key) => key.includes('/'));
    for (const name of [...plugins, ...runners, ...executors]) useNxPlugin(name.replace(/:.*/, ''), context);
    for (const [, target] of config.get('targetDefaults').entries()) readTarget(target, UNKNOWN, context);
    for (const file of project.files.match(context.directory, ['**/project.json'])) {
      readProject(context.read(file), dirname(file), context.with({ file }));
      configureTools(dirname(file), context);
    }
    for (const { manifest, directory } of project.workspaces) {
      const inline = manifest.json['nx'];
      if (inline) readProject(context.value(inline), directory, context.with({ file: manifest.path }));
    }
    for (const file of project.files.match(context.directory, ['**/{generators,executors,migrations}.json'])) {
      const implementations = context
        .read(file)
        .get('generators', 'executors')
        .values()
        .get('factory', 'implementation', 'batchImplementation', 'hasher');
      context
        .with({ file, directory: dirname(file) })
        .entry(implementations.strings().map((path) => path.replace(/#.*/, '')));
    }
  },
});
