import { dirname } from '../../project/paths.ts';
import { absolutePath } from '../evaluate/absolute-paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';
import { words } from '../shared/names.ts';
import { nestedConfigs } from '../workspace-context.ts';
import { configsGivenTo } from '../shared/tool-apis.ts';
import { readExtensions, readGlobals, readRollupPlugins, readStyleOptions } from './shared-options.ts';

const VALUE_FLAGS =
  words(`-c --config -m --mode --base --port --host --outDir --assetsDir --target -l --logLevel --ssr --open
  --minify --configLoader`);

const NESTED_CONFIG = /\/vite\.config\.[cm]?[jt]s$/;
/** The plugins that read their options from a Vite config, by the Vite plugin that takes them. */
const FRAMEWORKS = new Map([
  ['tanstack-router', /^@tanstack\/(?:router-plugin|\w+-start)\//],
  ['tanstack-start', /^@tanstack\/\w+-start\//],
]);

export const vite = definePlugin({
  name: 'vite',
  docs: 'https://vite.dev/config/',
  enabledBy: ['vite', 'rolldown-vite', 'vite-plus'],
  configFiles: [`vite.config.${SCRIPT}`],
  binaries: ['vite'],
  replaces: 'default-index',
  virtualModules: ['virtual:*', '/@vite/*', '/@react-refresh'],
  setup(context) {
    implyPreprocessors(context);
    for (const directory of nestedApplications(context)) {
      const nested = context.with({ directory });
      nested.configure('vite');
      nested.with({ detail: 'named like a tool config' }).entry(`*.config.${SCRIPT}`);
    }
    for (const [config, script] of configsGivenTo(context, 'vite', ['build', 'createServer', 'createBuilder'])) {
      readViteConfig(config, script.additions());
      const files = script.files(config.get('configFile').strings());
      script.additions().in(config.get('root').strings()).configure('vite', files.map(absolutePath));
    }
  },
  config(config, outer) {
    readViteConfig(config, outer.with({ directory: outer.cwd }));
    if (outer.cwd !== outer.workspace.directory) configureFrameworks(config, outer.with({ directory: outer.cwd }));
  },
  command(line, context) {
    const [root] = line.positionals(VALUE_FLAGS).filter((word) => !/^(?:dev|serve|build|preview|optimize)$/.test(word));
    const hasRoot = root !== undefined && context.project.files.hasDirectory(context.path(root));
    if (hasRoot) context.in(root).configure('vite');
    (hasRoot ? context.in(root) : context).entry(line.values('--ssr'), { role: 'runtime' });
    context.implied(line.values('--minify'));
  },
});

/** A folder with a Vite config and no manifest of its own is an application that the workspace builds. */
function nestedApplications(context: PluginContext): string[] {
  return nestedConfigs(context, NESTED_CONFIG)
    .filter((path) => context.project.workspaceOf(path) === context.workspace)
    .map(dirname);
}

function configureFrameworks(config: ConfigValue, context: PluginContext): void {
  const calls = config.get('plugins').calls();
  for (const [name, specifier] of FRAMEWORKS) {
    if (calls.some((call) => specifier.test(call.specifier))) context.configure(name);
  }
}

function readViteConfig(config: ConfigValue, context: PluginContext): void {
  const root = context.in(config.get('root'));
  readSite(config, root);
  readBuild(config, root, context);
  // Vite merges in what the `config` hook of a plugin returns or writes.
  for (const hook of configHooksOf(config).items()) {
    const [own] = hook.get('root').strings();
    const added = (own === undefined ? root : context.in(own)).additions();
    if (hook.get('root', 'publicDir').strings().length > 0) readSite(hook, added);
    if (hook.keys().length > 0) readBuild(hook, added, context.additions());
  }
}

function configHooksOf(config: ConfigValue): ConfigValue {
  return config.get('plugins.config', 'plugins.config.handler');
}

/** The workspace's Vite config, and the root at which the paths in the options of its plugins start. */
export function viteProjectOf(context: PluginContext): { config: ConfigValue; root: PluginContext } {
  const [file] = context.files(`vite.config.${SCRIPT}`);
  const config = file === undefined ? context.value(undefined) : context.read(file);
  return { config, root: context.in(config.get('root').strings()) };
}

function readSite(config: ConfigValue, root: PluginContext): void {
  root.with({ role: 'runtime', detail: 'index.html in the root' }).entry('index.html');
  root.with({ detail: 'a page that the dev server serves' }).entry(['*.html', '!index.html']);
  root.searchRoot('.', 'site');
  const publicDirectory = config.get('publicDir').or('public').strings();
  root.searchRoot(publicDirectory, 'public');
  root.data(publicDirectory);
}

function readBuild(config: ConfigValue, root: PluginContext, context: PluginContext): void {
  const application = root.with({ role: 'runtime', detail: 'build input' });
  for (const environment of [config, config.get('environments').values()]) {
    const build = environment.get('build');
    application.entry(environment.get('input').values().strings());
    const inputs = build.get('rollupOptions.input', 'rolldownOptions.input', 'lib.entry', 'ssr').values();
    application.entry(inputs);
    // Rollup resolves a relative input from the working directory.
    if (root.directory !== context.directory) context.entry(inputs.strings(), { role: 'runtime' });
    readBuildTools(build, root);
    const options = build.get('rollupOptions', 'rolldownOptions');
    readGlobals(options, options.get('output.format').or(build.get('lib.formats')), root);
  }
  for (const call of config.get('plugins').calls()) {
    if (call.specifier !== 'laravel-vite-plugin') continue;
    application.entry([...call.argument(0).strings(), ...call.argument(0).get('input', 'ssr').values().strings()]);
    root.alias('@', './resources/js');
  }
  readViteResolution(config, root);
}

/** The part of a Vite config that also holds for Vitest and Storybook. */
export function readViteResolution(config: ConfigValue, root: PluginContext): void {
  root.aliases(config.get('resolve.alias'));
  root.additions().aliases(configHooksOf(config).get('resolve.alias'));
  root.tsconfig(config.get('tsconfig'));
  readExtensions(config.get('resolve.extensions'), root);
  // Every import of these is resolved from the root, the dependencies' too.
  root.implied(config.get('resolve.dedupe').strings());
  if (config.get('devtools').exists()) root.implied('@vitejs/devtools');
  readRollupPlugins(config.get('plugins', 'build.rollupOptions.plugins', 'build.rolldownOptions.plugins'), root);
  root.implied(config.get('esbuild.jsxImportSource', 'oxc.jsx.importSource').strings(), 'runtime');
  root.implied(
    config
      .get('optimizeDeps.include')
      .strings()
      .map((entry) => entry.split(' > ')[0]),
  );
  readStyleOptions(config.get('css.preprocessorOptions').values(), root);
  for (const path of config.get('css.postcss').strings()) {
    if (root.project.files.hasDirectory(root.path(path))) root.in(path).configure('postcss');
    else root.configure('postcss', path);
  }
  if (config.get('css.transformer').is('lightningcss')) root.implied('lightningcss');
}

function readBuildTools(build: ConfigValue, context: PluginContext): void {
  context.implied(build.get('minify', 'cssMinify').strings());
  context.implied(
    build
      .get('rollupOptions.output.manualChunks')
      .values()
      .strings()
      .filter((name) => context.declares(name)),
  );
}
