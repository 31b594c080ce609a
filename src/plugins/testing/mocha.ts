import { type CommandLine, commandLine } from '../command-line.ts';
import { SCRIPT_OR_JSX } from '../extensions.ts';
import { ifAny } from '../flag-keys.ts';
import { definePlugin, type PluginContext } from '../plugin.ts';
import { words } from '../shared/names.ts';
import { declaredMajorOf } from '../shared/versions.ts';
import { inCwd } from '../workspace-context.ts';
import { readMultiReporters, reporterOptionsOf } from './multi-reporters.ts';
import { expandDirectories, loadUnlessBuiltIn } from './test-files.ts';

const REPORTERS = 'spec dot nyan tap landing list progress json json-stream min doc markdown xunit html github-actions';
const INTERFACES = 'bdd tdd qunit exports';
const OPTIONS_FILE = 'test/mocha.opts';
const VALUE_FLAGS = words(`-r --require --import --loader --file -R --reporter -O --reporter-option
  --reporter-options -t --timeout -s --slow -g --grep -f --fgrep -u --ui --config --opts --compilers
  --extension --ignore --exclude -n --node-option -j --jobs --retries --watch-files --spec`);

export const mocha = definePlugin({
  name: 'mocha',
  docs: 'https://mochajs.org/#configuring-mocha-nodejs',
  enabledBy: ['mocha', 'ts-mocha'],
  configFiles: ['.mocharc.{js,cjs,mjs,json,jsonc,yml,yaml}'],
  manifestKey: 'mocha',
  binaries: ['mocha', '_mocha', 'ts-mocha'],
  configFlags: ['--config'],
  role: 'test',
  replaces: 'default-tests',
  impliedPackages: ['@types/mocha'],
  setup(context) {
    if (context.project.files.has(context.path(OPTIONS_FILE))) context.invoke('mocha', []);
  },
  config(config, outer) {
    const context = inCwd(outer);
    const specs = context.strings(config.get('spec').or('test'), 'files');
    context.entry(
      expandDirectories(context, specs, `${config.get('recursive').is(true) ? '**/' : ''}*.${SCRIPT_OR_JSX}`),
    );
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
  overrides(typed, context) {
    const line = withOptionsFile(typed, context);
    // `--compilers js:babel-register,coffee:coffee-script/register`, before version 6.
    const compilers = line.values('--compilers').flatMap((list) => list.match(/(?<=:)[^,]+/g) ?? []);
    return {
      spec: ifAny([...line.positionals(VALUE_FLAGS), ...line.values('--spec')]),
      recursive: line.has('--recursive') || undefined,
      require: ifAny([...line.values('-r', '--require', '--file', '--import', '--loader'), ...compilers]),
      reporter: ifAny(line.values('-R', '--reporter', '-u', '--ui')),
      'node-option': ifAny(line.values('-n', '--node-option')),
      'reporter-option': ifAny(line.values('-O', '--reporter-option', '--reporter-options')),
    };
  },
});

/** Before version 8, a file holds further arguments. */
function withOptionsFile(line: CommandLine, context: PluginContext): CommandLine {
  const file = context.path(line.values('--opts')[0] ?? OPTIONS_FILE);
  if (!context.project.files.has(file)) return line;
  context.emit({ type: 'read-config', path: file });
  if (declaredMajorOf(context, 'mocha') >= 8) return line;
  const text = (context.project.readText(file) ?? '').replaceAll(/^#.*/gm, '');
  return commandLine(line.binary, [...(text.match(/\S+/g) ?? []), ...line.argv]);
}
