import { basename, dirname } from '../../project/paths.ts';
import { readExtensions } from '../bundlers/shared-options.ts';
import { absolutePath } from '../evaluate/absolute-paths.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { safeRegex } from '../evaluate/regexes.ts';
import { SCRIPT, SCRIPT_OR_JSX } from '../extensions.ts';
import { flagsAsKeys, ifAny, jsonFlag, listFlagsAsKeys } from '../flag-keys.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { implyTypeScriptLoaders, textOf } from '../workspace-context.ts';
import { addTests, COVERAGE_REPORTERS, loadUnlessBuiltIn, NAMED_TESTS, scriptsMatching } from './test-files.ts';

const DEFAULT_MATCH = [NAMED_TESTS, `**/{test,spec}.${SCRIPT_OR_JSX}`, `**/__tests__/**/*.${SCRIPT_OR_JSX}`];
const MODULE_OPTIONS = words(`setupFiles setupFilesAfterEnv globalSetup globalTeardown resolver snapshotResolver
  snapshotSerializers testResultsProcessor dependencyExtractor filter prettierPath
  testRunner runtime
  haste.hasteImplModulePath haste.hasteMapModulePath`);
const LIST_OPTIONS = words(`roots testMatch testRegex testPathIgnorePatterns setupFiles setupFilesAfterEnv
  snapshotSerializers reporters coverageReporters modulePaths moduleDirectories moduleFileExtensions`);
/** Jest tries these names with the prefix first. */
const PREFIXED_OPTIONS = new Map([
  ['testEnvironment', 'jest-environment-'],
  ['runner', 'jest-runner-'],
  ['testSequencer', 'jest-sequencer-'],
  ['watchPlugins', 'jest-watch-'],
]);
const REPORTERS = 'default summary github-actions agent';
const SHIPPED_WITH_JEST = /^(?:babel-jest|jest-circus|jest-environment-node|jest-runner|node)(?:\/|$)/;
const REPORTER_METHODS = ['onRunStart', 'onRunComplete', 'onTest*', 'getLastError'];

export const jest = definePlugin({
  name: 'jest',
  docs: 'https://jestjs.io/docs/configuration',
  enabledBy: ['jest', 'jest-expo', 'jest-cli'],
  configFiles: [`jest.{config,*.config}.${SCRIPT}`, 'jest.config.json'],
  manifestKey: 'jest',
  binaries: ['jest'],
  role: 'test',
  replaces: 'default-tests',
  impliedPackages: ['@types/jest', 'babel-jest'],
  usedMembers: [{ implements: 'Reporter', members: REPORTER_METHODS }],
  config(config, context) {
    // The manifest's key may hold the path of a config.
    if (config.string() !== undefined) return context.configure('jest', config.strings());
    implyTypeScriptLoaders(context, [/@jest-config-loader\s+([\w-]+)/.exec(textOf(context))?.[1] ?? 'ts-node']);
    // A config that a wrapper builds, as `next/jest` does, may be beyond evaluation and still spell this out.
    const environment = /^\s*testEnvironment: *['"](?:jest-environment-)?([\w-]+)/m.exec(textOf(context))?.[1];
    if (environment !== undefined) context.implied(`jest-environment-${environment}`);
    const root = readProject(config, context);
    for (const project of config.get('projects').items()) {
      if (project.string() === undefined) readProject(project, startOfInlineProject(project, root));
      else readNamedProjects(withRoot(project, root), root);
    }
  },
  overrides(line, context) {
    const fromCwd = (paths: string[]): unknown => ifAny(paths.map((path) => absolutePath(context.path(path))));
    const flags = {
      ...flagsAsKeys(line, [...MODULE_OPTIONS, ...PREFIXED_OPTIONS.keys(), 'preset']),
      ...listFlagsAsKeys(line, LIST_OPTIONS),
      testEnvironment: ifAny(line.values('--env', '--testEnvironment', '--test-environment')),
      rootDir: fromCwd(line.values('--rootDir', '--root-dir')),
      projects: fromCwd(line.lists('--projects')),
      transform: jsonFlag(line, '--transform'),
      moduleNameMapper: jsonFlag(line, '--moduleNameMapper'),
    };
    const given = Object.entries(flags).filter(([, value]) => value !== undefined);
    return { ...jsonFlag(line, '--config', '-c'), ...Object.fromEntries(given) };
  },
});

/** Jest leaves an inline project's relative `rootDir` as it is, so it starts at the working directory. */
function startOfInlineProject(project: ConfigValue, root: PluginContext): PluginContext {
  const isRelative = project
    .get('rootDir')
    .strings()
    .some((path) => !path.includes('<rootDir>'));
  return isRelative ? root.with({ directory: root.workspace.directory }) : root;
}

function withRoot(value: ConfigValue, root: PluginContext): string[] {
  return root
    .strings(value, 'files', 'dependencies')
    .map((text) => text.replace('<rootDir>', () => absolutePath(root.directory)).replace(/\/\.\//g, '/'));
}

function readProject(config: ConfigValue, outer: PluginContext): PluginContext {
  const context = outer.in(
    config
      .get('rootDir')
      .strings()
      .map((path) => path.replace('<rootDir>', '.')),
  );
  if (config.get('testMatch', 'testRegex').exists() || !config.get('projects').exists()) readTestFiles(config, context);
  load(withRoot(config.get(...MODULE_OPTIONS), context), context);
  for (const [, transformer] of config.get('transform').entries()) readTransformer(transformer, context);
  readTsJestOptions(config.get('globals.ts-jest'), context);
  if (config.get('notify').is(true)) context.implied('node-notifier');
  loadUnlessBuiltIn(context, withRoot(config.get('reporters').names(), context), REPORTERS);
  loadUnlessBuiltIn(context, withRoot(config.get('coverageReporters').names(), context), COVERAGE_REPORTERS);
  for (const [option, prefix] of PREFIXED_OPTIONS) {
    for (const name of withRoot(config.get(option).names(), context)) loadPrefixed(name, prefix, context);
  }
  for (const preset of withRoot(config.get('preset'), context)) {
    if (/^[./]/.test(preset)) context.configure('jest', [preset, `${preset}/jest-preset`]);
    else context.package(preset);
  }
  readResolution(config, context);
  return context;
}

function readTransformer(transformer: ConfigValue, context: PluginContext): void {
  const [name, options] = [transformer.at(0), transformer.at(1)];
  load(withRoot(name, context), context);
  if (!options.exists()) return;
  if (name.is('@swc/jest')) context.configure('swc', options);
  else if (name.is('ts-jest')) readTsJestOptions(options, context);
  else if (name.is('babel-jest')) {
    context.configure('babel', options);
    context.configure('babel', withRoot(options.get('configFile'), context));
  }
}

function readTsJestOptions(options: ConfigValue, context: PluginContext): void {
  if (!options.exists()) return;
  const transformers = options.get(
    'astTransformers.before',
    'astTransformers.after',
    'astTransformers.afterDeclarations',
  );
  context.module([...withRoot(transformers.names('path'), context), ...options.get('compiler').strings()]);
  context.tsconfig(withRoot(options.get('tsconfig', 'tsConfig'), context));
  const babel = options.get('babelConfig');
  if (babel.exists()) context.configure('babel', babel.string() === undefined ? babel : withRoot(babel, context));
}

function readTestFiles(config: ConfigValue, context: PluginContext): void {
  const toRegexes = (value: ConfigValue): RegExp[] => [
    ...value.regexes(),
    ...value.strings().flatMap((source) => safeRegex(source.replace('<rootDir>', () => context.directory)) ?? []),
  ];
  const ignored = toRegexes(config.get('testPathIgnorePatterns'));
  const testRegex = config.get('testRegex');
  const expressions = toRegexes(testRegex);
  if (testRegex.hasUnknown() || expressions.length < testRegex.strings().length)
    context.unknown('files', `"testRegex" in ${context.file} could not be worked out.`);
  const written = withRoot(config.get('testMatch'), context);
  const globs = written.length > 0 || expressions.length > 0 ? written : DEFAULT_MATCH;
  for (const root of withRoot(config.get('roots').or('.'), context).map((path) => context.in(path))) {
    const tests = [...root.files(globs), ...scriptsMatching(root, expressions)];
    addTests(root, tests, (path) => ignored.some((expression) => `/${path}`.search(expression) >= 0));
    usePragmaEnvironment(tests, root);
  }
}

function usePragmaEnvironment(tests: readonly string[], context: PluginContext): void {
  if (!context.declares('jest-environment-*') && !context.declares('*/jest-environment')) return;
  for (const path of tests) {
    const name = /@jest-environment\s+([^\s*]+)/.exec(context.project.readText(path) ?? '')?.[1];
    if (name === undefined) continue;
    if (name.startsWith('.')) context.entry(name);
    else context.implied([name, `jest-environment-${name}`]);
  }
}

function readResolution(config: ConfigValue, context: PluginContext): void {
  for (const [source, value] of config.get('moduleNameMapper').entries()) {
    const targets = withRoot(value, context);
    const pattern = safeRegex(source);
    load(
      targets.filter((target) => !/\$\d/.test(target)),
      context,
    );
    // A stub for every stylesheet or image says nothing of where those files are.
    if (
      pattern &&
      (source.startsWith('^') || targets.some((target) => /\$\d/.test(target))) &&
      !isStub(source, targets)
    )
      context.alias(pattern, targets);
  }
  readExtensions(config.get('moduleFileExtensions'), context);
  const directories = withRoot(config.get('modulePaths', 'moduleDirectories'), context);
  context.searchRoot(
    directories.filter((path) => basename(path) !== 'node_modules'),
    'modules',
  );
}

function isStub(source: string, targets: readonly string[]): boolean {
  return /\.[+*]/.test(source) && !targets.some((target) => /\$\d/.test(target));
}

function readNamedProjects(patterns: readonly string[], context: PluginContext): void {
  const named = context.files(patterns).filter((path) => /jest|config/.test(basename(path)));
  context.with({ directory: '' }).configure('jest', named);
  const directories = context.files(patterns.map((pattern) => `${pattern}/{package.json,jest.config.*}`)).map(dirname);
  for (const directory of new Set(directories)) context.with({ directory }).configure('jest');
}

function load(specifiers: readonly string[], context: PluginContext): void {
  context.implied(specifiers.filter((specifier) => SHIPPED_WITH_JEST.test(specifier)));
  context.module(specifiers.filter((specifier) => !SHIPPED_WITH_JEST.test(specifier)));
}

function loadPrefixed(name: string, prefix: string, context: PluginContext): void {
  const isShort = /^[\w-]+$/.test(name) && !name.startsWith('jest-');
  if (isShort && name !== 'jsdom' && !context.declares(prefix + name) && context.declares(name)) context.module(name);
  // Before version 28, Jest brought the jsdom environment with it.
  else if (name === 'jsdom') context.implied(prefix + name);
  else load([isShort ? prefix + name : name], context);
}
