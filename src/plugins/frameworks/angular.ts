import { readWebpackHookFiles } from '../bundlers/webpack-options.ts';
import type { ConfigValue } from '../evaluate/config-value.ts';
import { SCRIPT } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { camelCase, words } from '../shared/names.ts';
import { implyPreprocessors } from '../shared/preprocessors.ts';
import { excluding } from './shared/files.ts';

const LIFECYCLE = words(`ngOnChanges ngOnInit ngDoCheck ngAfterContentInit ngAfterContentChecked ngAfterViewInit
  ngAfterViewChecked ngOnDestroy ngDoBootstrap ngTemplateGuard_* ngTemplateContextGuard ngAcceptInputType_*`);
const FORM_CONTROL = words(
  'writeValue registerOnChange registerOnTouched setDisabledState validate registerOnValidatorChange',
);
const SERVICE_HOOKS = words(
  'canActivate canActivateChild canDeactivate canLoad canMatch resolve intercept handleError',
);
const RUNTIME_OPTIONS = words(
  'main browser server ssr.entry index index.input fileReplacements.with fileReplacements.replaceWith',
);
const SUPPORT_OPTIONS = words(`proxyConfig indexTransform indexHtmlTransformer
  setupFiles providersFile plugins plugins.path middlewares protractorConfig jestConfig`);

const OPTION_FLAGS = words(`main browser server polyfills ts-config proxy-config karma-config runner runner-config
  setup-files providers-file extra-webpack-config`);

/** What a builder loads, and leaves to the project to install. */
const BUILDER_PACKAGES = new Map([
  ['karma', ['karma', 'karma-coverage', 'jasmine-core', '@types/jasmine']],
  ['unit-test', ['vitest', 'jsdom', 'happy-dom']],
  ['jest', ['jest', 'jest-environment-jsdom']],
  ['web-test-runner', ['@web/test-runner', 'jasmine-core']],
  ['protractor', ['protractor']],
  ['ng-packagr', ['ng-packagr']],
  ['lint', ['eslint', 'angular-eslint']],
  ['tslint', ['tslint', 'codelyzer']],
]);

export const angular = definePlugin({
  name: 'angular',
  docs: 'https://angular.dev/reference/configs/workspace-config',
  enabledBy: ['@angular/core', '@angular/cli'],
  configFiles: ['angular.json'],
  binaries: ['ng'],
  configFlags: [],
  role: 'runtime',
  replaces: 'default-index',
  // The peers of the framework's packages, and what its compiler emits imports of.
  impliedPackages: words(
    '@angular/common @angular/compiler @angular/compiler-cli @angular/platform-browser rxjs tslib zone.js typescript @angular/language-service',
  ),
  usedMembers: [
    { members: LIFECYCLE },
    { decorator: 'Pipe', members: ['transform'] },
    { decorator: 'Injectable', members: SERVICE_HOOKS },
    { decorator: 'Component', members: FORM_CONTROL },
    { decorator: 'Directive', members: FORM_CONTROL },
  ],
  setup: implyPreprocessors,
  command(line, context) {
    const flags = OPTION_FLAGS.map((flag) => [camelCase(flag), line.values(`--${flag}`)] as const);
    const options = context.value(Object.fromEntries(flags.filter(([, values]) => values.length > 0)));
    readOptions(context.with({ role: line.argv[0] === 'test' ? 'test' : 'runtime' }), options);
  },
  config(config, context) {
    context.implied(config.get('cli.schematicCollections', 'cli.defaultCollection').strings(), 'support');
    context.implied(
      config
        .get('schematics')
        .keys()
        .map((name) => name.split(':')[0]),
      'support',
    );
    for (const [, project] of config.get('projects').entries()) {
      for (const [name, target] of project.get('architect', 'targets').entries()) {
        readTarget(
          context.with({ role: name === 'test' ? 'test' : 'runtime', detail: `target "${name}"` }),
          target,
          project,
        );
        if (target.get('builder').string()?.endsWith(':application')) enterDefaults(project, target, context);
      }
    }
  },
});

function sourceRootOf(project: ConfigValue): string {
  return project.get('sourceRoot').string() ?? `${project.get('root').string() || '.'}/src`;
}

function enterDefaults(project: ConfigValue, target: ConfigValue, context: PluginContext): void {
  const source = context.in(sourceRootOf(project));
  if (!target.get('options.browser').exists()) source.entry('main.ts');
  if (!target.get('options.index').exists()) source.entry('index.html');
}

function readTarget(context: PluginContext, target: ConfigValue, project: ConfigValue): void {
  const [builderPackage, builder] = (target.get('builder').string() ?? '').split(':');
  if (builder !== undefined && !builderPackage.startsWith('.')) context.package(builderPackage, 'support');
  context.implied(BUILDER_PACKAGES.get(builder), 'support');
  if (builder === 'karma' && !target.get('options.karmaConfig').exists()) context.implied('karma-*', 'support');
  for (const options of [target.get('options'), ...target.get('configurations').values().items()]) {
    readOptions(context, options);
    if (builder === 'unit-test' || builder === 'karma') readTestOptions(context, options, project);
  }
}

function readTestOptions(context: PluginContext, options: ConfigValue, project: ConfigValue): void {
  const root = context.in(project.get('root').string() || '.');
  // A pattern starts at the sources, and may repeat the way there.
  for (const base of [context.in(sourceRootOf(project)), root, context]) {
    const patterns = options.get('include').strings();
    const own = base === context ? patterns.filter((pattern) => !pattern.startsWith('*')) : patterns;
    base.entry([...own, ...excluding(options.get('exclude'))], { role: 'test' });
  }
  const reporters = options.get('reporters', 'coverageReporters').names();
  context.additions().module(reporters, { role: 'support' });
  if (options.get('coverage').exists()) context.implied('@vitest/coverage-*', 'test');
  if (!options.get('runnerConfig').is(true)) return;
  const isKarma = options.get('runner').is('karma');
  const name = isKarma ? 'karma.conf.js' : `vitest-base.config.${SCRIPT}`;
  context.configure(isKarma ? 'karma' : 'vitest', [`${project.get('root').string() || '.'}/${name}`, name]);
}

/** A path, or the files that a `glob` picks from an `input` folder, which may be `src` itself. */
function readAsset(context: PluginContext, asset: ConfigValue): void {
  const globs = asset.get('glob').strings();
  for (const path of asset.names('input').strings()) {
    const [, packageName] = path.split('node_modules/');
    if (packageName === undefined) context.data(globs.length > 0 ? globs.map((glob) => `${path}/${glob}`) : path);
    else context.implied(packageName.split('/', packageName.startsWith('@') ? 2 : 1).join('/'));
  }
}

function readOptions(context: PluginContext, options: ConfigValue): void {
  // A replacement stands in for a file that is imported, so all its exports are public.
  context.entry(options.get(...RUNTIME_OPTIONS).strings());
  context.entry(options.get(...SUPPORT_OPTIONS).strings(), { role: 'support' });
  const bundled = options.get('polyfills', 'scripts', 'styles').names('input').strings();
  context.module(bundled.map((path) => path.replace(/^(?:\.\.?\/)*node_modules\//, '')));
  context.searchRoot(options.get('stylePreprocessorOptions.includePaths'), 'styles');
  for (const asset of options.get('assets').items()) readAsset(context, asset);
  readWebpackHookFiles(options.get('customWebpackConfig.path', 'extraWebpackConfig').strings(), context);
  context.tsconfig(options.get('tsConfig'));
  for (const file of options.get('project').strings()) context.configure('ng-packagr', file);
  if (options.get('serviceWorker').exists()) context.implied('@angular/service-worker');
  if (options.get('browsers').exists()) context.implied(['@vitest/browser*', 'playwright', 'webdriverio'], 'test');
  for (const file of options.get('runnerConfig').strings())
    context.configure(options.get('runner').is('karma') ? 'karma' : 'vitest', file);
  for (const directory of options.get('configDir').strings()) context.configure('storybook', `${directory}/main`);
  if (options.get('karmaConfig').exists()) context.configure('karma', options.get('karmaConfig').strings());
}
