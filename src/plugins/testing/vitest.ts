import { isGlob } from '../../project/globs.ts';
import { basename, dirname } from '../../project/paths.ts';
import { readViteResolution } from '../bundlers/vite.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { flagsAsKeys, ifAny } from '../flag-keys.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { declaredMajorOf } from '../shared/versions.ts';
import { addTests, COVERAGE_REPORTERS, loadUnlessBuiltIn, matching, NAMED_TESTS } from './test-files.ts';

const CONFIG = `vitest.config.${SCRIPT}`;
const REPORTERS =
  'default basic verbose dot json junit html tap tap-flat tree blob hanging-process github-actions agent minimal';
const MODULE_OPTIONS = [
  'setupFiles',
  'globalSetup',
  'snapshotSerializers',
  'snapshotEnvironment',
  'runner',
  'diff',
  'coverage.customProviderModule',
  'openTelemetry.sdkPath',
  'openTelemetry.browserSdkPath',
  'experimental.openTelemetry.sdkPath',
  'experimental.openTelemetry.browserSdkPath',
];
const ENVIRONMENT_PACKAGES = new Map([
  ['jsdom', 'jsdom'],
  ['happy-dom', 'happy-dom'],
  ['edge-runtime', '@edge-runtime/vm'],
]);
const FLAG_KEYS = words(`environment pool diff coverage.provider coverage.reporter coverage.customProviderModule
  typecheck.checker`);
/** Version 4 has only `test.projects`. */
const WORKSPACE_FILE = /^vitest\.(?:workspace|projects)\./;
const MAX_PROJECT_DEPTH = 2;

export const vitest = definePlugin({
  name: 'vitest',
  docs: 'https://vitest.dev/config/',
  enabledBy: ['vitest', 'vite-plus'],
  configFiles: [
    CONFIG,
    `vitest.{*.config,config.*}.${SCRIPT}`,
    `vite.config.${SCRIPT}`,
    `vitest.{workspace,projects}.${SCRIPT}`,
    'vitest.{workspace,projects}.json',
  ],
  binaries: ['vitest'],
  role: 'test',
  replaces: 'default-tests',
  // `--ui` is typed by hand as often as it is scripted.
  impliedPackages: ['@vitest/ui'],
  config(config, context) {
    const name = basename(context.file);
    if (WORKSPACE_FILE.test(name)) return readProjects(config, context, 0);
    if (name.startsWith('vite.') && !config.get('test').exists() && context.files(CONFIG).length > 0) return;
    readProject(config, context, 0);
    // A project's root is its config's directory, and that of a `--config` file is the working directory.
    if (context.cwd !== context.directory) readProject(config, context.with({ directory: context.cwd }), 0);
  },
  ignoresConfig: (context) => WORKSPACE_FILE.test(basename(context.file)) && declaredMajorOf(context, 'vitest') >= 4,
  overrides: (line) => ({
    ...flagsAsKeys(line, FLAG_KEYS, 'test.'),
    'test.reporters': ifAny(line.values('--reporter')),
    'test.browser.enabled': line.argv.some((word) => word.startsWith('--browser')) || undefined,
  }),
  command(line, context) {
    // Without the default provider, a preset that is out of sight must pick another.
    if (line.has('--coverage', '--coverage.enabled') && !context.declares('@vitest/coverage-v8'))
      context.implied('@vitest/coverage-*');
    if (line.has('--dom')) context.implied('happy-dom');
    context.configure('vitest', line.values('--workspace'));
    for (const root of line.values('--root', '-r', '--dir')) context.in(root).configure('vitest');
  },
});

function readProject(config: ConfigValue, outer: PluginContext, depth: number): void {
  const test = config.get('test');
  const context = outer.in(test.get('root').or(config.get('root')));
  const projects = test.get('projects', 'workspace');
  readProjects(projects, context, depth + 1);
  if (test.get('include').exists() || !projects.exists()) readTestFiles(test, context.in(test.get('dir')));
  context.module(test.get(...MODULE_OPTIONS).names());
  context.module(
    test
      .get('pool', 'experimental.vcsProvider')
      .strings()
      .filter((name) => /[./-]/.test(name)),
  );
  context.aliases(test.get('alias'));
  // Vitest imports the environment `x` as `vitest-environment-x`.
  for (const [name, target] of config.get('test.alias', 'resolve.alias').entries()) {
    if (name.startsWith('vitest-environment-')) context.entry(target);
  }
  readViteResolution(config, context);
  loadUnlessBuiltIn(context, test.get('reporters', 'benchmark.reporters').names().strings(), REPORTERS);
  for (const name of test.get('environment').strings()) useEnvironment(name, context);
  for (const pair of test.get('environmentMatchGlobs').items()) useEnvironment(pair.at(1).string() ?? 'node', context);
  const provider = test.get('coverage.provider');
  // Before version 0.32 the default was `c8`.
  const providers = provider.hasUnknown() ? ['*'] : provider.or(['v8', 'c8']).strings();
  context.implied(providers.map((name) => `@vitest/coverage-${name}`));
  loadUnlessBuiltIn(context, test.get('coverage.reporter').names().strings(), COVERAGE_REPORTERS);
  context.implied(test.get('typecheck.checker').strings());
  if (test.get('browser').exists()) readBrowserMode(test.get('browser'), context);
}

function readBrowserMode(browser: ConfigValue, context: PluginContext): void {
  context.implied(['@vitest/browser', 'playwright', 'webdriverio']);
  context.entry(browser.get('testerHtmlPath', 'instances.testerHtmlPath', 'instances.include').strings());
  context.module(browser.get('orchestratorScripts.src', 'testerScripts.src').strings());
  context.module(
    browser
      .get('instances')
      .get(...MODULE_OPTIONS)
      .strings(),
  );
}

function readTestFiles(test: ConfigValue, context: PluginContext): void {
  const tests = context.files(test.get('include').or(NAMED_TESTS));
  addTests(context, tests, matching(context, test.get('exclude')));
  context.entry(test.get('benchmark.include').or(`**/*.{bench,benchmark}.${SCRIPT_OR_JSX}`));
  context.entry(test.get('typecheck.include').strings());
  const hasInlineTests = (path: string): boolean =>
    Boolean(context.project.readText(path)?.includes('import.meta.vitest'));
  for (const path of context.files(test.get('includeSource')).filter(hasInlineTests))
    context.emit({ type: 'entry', path, role: 'test', exports: [] });
  usePragmaEnvironments(tests, test.get('environment'), context);
}

/** A test can pick its environment in a comment. The files are read only while a declared environment is in doubt. */
function usePragmaEnvironments(tests: readonly string[], configured: ConfigValue, context: PluginContext): void {
  const inDoubt = new Set(
    [...ENVIRONMENT_PACKAGES]
      .filter(([environment, name]) => context.declares(name) && !configured.is(environment))
      .map(([environment]) => environment),
  );
  for (const path of tests) {
    if (inDoubt.size === 0) return;
    const name = /@(?:vitest|jest)-environment\s+([\w-]+)/.exec(context.project.readText(path) ?? '')?.[1];
    if (name !== undefined && inDoubt.delete(name)) useEnvironment(name, context);
  }
}

function useEnvironment(name: string, context: PluginContext): void {
  if (/^[./]/.test(name)) context.module(name);
  else context.implied(ENVIRONMENT_PACKAGES.get(name) ?? [`vitest-environment-${name}`]);
}

function readProjects(projects: ConfigValue, context: PluginContext, depth: number): void {
  if (depth > MAX_PROJECT_DEPTH) return;
  for (const project of projects.items()) {
    const pattern = project.string();
    if (pattern === undefined) {
      context.configure('vitest', project.get('extends').strings());
      readProject(project, context, depth);
    } else if (!pattern.startsWith('!')) {
      readNamedProjects(pattern, context);
    }
  }
}

/** A pattern names config files, or directories that may hold one. */
function readNamedProjects(pattern: string, context: PluginContext): void {
  const configs = context.files(pattern).filter((path) => /^vite(?:st)?\.|\.config\./.test(basename(path)));
  for (const path of configs) context.with({ directory: dirname(path) }).configure('vitest', basename(path));
  const directories = isGlob(pattern)
    ? context.files(`${pattern.replace(/\/$/, '')}/*`).map(dirname)
    : [context.path(pattern)];
  for (const directory of new Set(directories)) {
    if (context.project.files.hasDirectory(directory)) context.with({ directory }).configure('vitest');
  }
}
