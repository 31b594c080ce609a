import { SCRIPT_OR_JSX } from '../extensions.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { readMultiReporters, reporterOptionsOf } from './multi-reporters.ts';
import { expandDirectories, loadUnlessBuiltIn } from './test-files.ts';

const REPORTERS = 'spec dot nyan tap landing list progress json json-stream min doc markdown xunit html github-actions';
const INTERFACES = 'bdd tdd qunit exports';
const VALUE_FLAGS = words(`-r --require --import --loader --file -R --reporter -O --reporter-option
  --reporter-options -t --timeout -s --slow -g --grep -f --fgrep -u --ui --config
  --extension --ignore --exclude -n --node-option -j --jobs --retries --watch-files --spec`);

export const mocha = definePlugin({
  name: 'mocha',
  docs: 'https://mochajs.org/#configuring-mocha-nodejs',
  enabledBy: ['mocha', 'ts-mocha'],
  configFiles: ['.mocharc.{js,cjs,mjs,json,jsonc,yml,yaml}'],
  manifestKey: 'mocha',
  binaries: ['mocha', '_mocha', 'ts-mocha'],
  role: 'test',
  replaces: 'default-tests',
  impliedPackages: ['@types/mocha'],
  config(config, outer) {
    const context = outer.with({ directory: outer.cwd });
    addSpecs(context.strings(config.get('spec').or('test'), 'files'), config.get('recursive').is(true), context);
    context.module(config.get('require', 'file', 'import', 'loader'));
    context.module(
      config
        .get('node-option')
        .strings()
        .flatMap((option) => /^(?:import|loader|require)=(.+)/.exec(option)?.[1] ?? []),
    );
    loadUnlessBuiltIn(context, config.get('reporter', 'ui').strings(), `${REPORTERS} ${INTERFACES}`);
    const options = config.get('reporter-option', 'reporter-options', 'reporterOption', 'reporterOptions');
    readMultiReporters(context.value(reporterOptionsOf(options.strings())).or(options), context);
  },
  command(line, context) {
    const specs = [...line.positionals(VALUE_FLAGS), ...line.values('--spec')];
    const isRecursive = line.has('--recursive');
    addSpecs(specs.length === 0 && isRecursive ? ['test'] : specs, isRecursive, context);
    context.module(line.values('-r', '--require', '--file', '--import', '--loader'));
    loadUnlessBuiltIn(context, line.values('-R', '--reporter', '-u', '--ui'), `${REPORTERS} ${INTERFACES}`);
    const options = reporterOptionsOf(line.values('-O', '--reporter-option', '--reporter-options'));
    readMultiReporters(context.value(options), context);
  },
});

function addSpecs(specs: readonly string[], isRecursive: boolean, context: PluginContext): void {
  context.entry(expandDirectories(context, specs, `${isRecursive ? '**/' : ''}*.${SCRIPT_OR_JSX}`));
}
