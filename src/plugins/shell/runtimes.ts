// Programs that run a file: JavaScript runtimes, their watchers, and shells.
import { commandLine, type CommandLine } from '../command-line.ts';
import { addInlineCopies } from '../core/published-builds.ts';
import { splitAtOperand, wordsOf } from './arguments.ts';
import { isSourcePath, namesSources } from './runnable-files.ts';
import type { Program, Shell } from './shell.ts';

const PRELOAD_FLAGS = wordsOf('-r --require --import --loader --experimental-loader --preload --test-global-setup');
const INLINE_FLAGS = wordsOf('-e --eval -p --print');
const NODE_VALUE_FLAGS = [
  ...PRELOAD_FLAGS,
  ...INLINE_FLAGS,
  ...wordsOf(`
    -C --conditions --env-file --env-file-if-exists --watch-path --input-type --title --run --inspect-port --stack-size
    --max-old-space-size --disable-warning --unhandled-rejections --experimental-config-file --cpu-prof-dir
    --test-reporter --test-reporter-destination --test-name-pattern --test-skip-pattern --test-concurrency --test-timeout
    --test-shard --test-coverage-include --test-coverage-exclude --test-isolation
    -P --project --tsconfig -O --compiler-options --compilerOptions --compiler -I --ignore --include --exclude --cwd --dir
    -x --extensions --presets --plugins --config-file --only -c --config --root --mode --ignore-watch
  `),
];
const BUILT_IN_REPORTERS = wordsOf('spec tap dot junit lcov');

function loadPreloads(flags: CommandLine, shell: Shell): void {
  for (const specifier of flags.values(...PRELOAD_FLAGS)) shell.load(specifier);
  for (const reporter of flags.values('--test-reporter')) {
    if (!BUILT_IN_REPORTERS.includes(reporter)) shell.load(reporter);
  }
}

export function loadNodeOptions(options: string, shell: Shell): void {
  loadPreloads(commandLine('node', wordsOf(options.replaceAll(/["']/g, ''))), shell);
}

function runInlineCode(code: string, shell: Shell): void {
  addInlineCopies(code, shell.context);
  for (const [, specifier = ''] of code.matchAll(/\b(?:require|import|from)[ (]{0,2}["'`]([^"'`\n]+)["'`]/g)) {
    if (specifier.startsWith('.')) shell.runFile(specifier);
    else shell.context.implied(specifier);
  }
}

/** Node, and the loaders that take Node's command line. */
export const node: Program = ({ binary, argv }, outer) => {
  const { flags, rest } = splitAtOperand(
    /^(?:watch|inspect)$/.test(argv[0] ?? '') ? argv.slice(1) : argv,
    NODE_VALUE_FLAGS,
  );
  const shell = outer.in(flags.values('--cwd', '--dir')[0]);
  loadPreloads(flags, shell);
  if (binary.startsWith('ts-node') || binary === 'tsnd')
    shell.context.implied(['typescript', ...(flags.has('--swc') ? ['@swc/core'] : [])]);
  for (const script of flags.values('--run')) shell.runScript(script, rest);
  for (const code of flags.values(...INLINE_FLAGS)) runInlineCode(code, shell);
  if (flags.has('--test')) runNodeTests(commandLine(binary, rest), shell);
  else if (!flags.has('--run', '--check') && rest[0] !== undefined) runMain(rest, shell);
};

function runMain([main = '', ...argv]: readonly string[], shell: Shell): void {
  shell.runFile(main, argv);
  // A script may load the source files that it is given. The same rule rescues the file after an unknown flag's value.
  if (main.includes('node_modules')) return;
  for (const word of argv) if (namesSources(word) && /^[\w./@*-]+$/.test(word)) shell.runFile(word);
}

function runNodeTests(line: CommandLine, shell: Shell): void {
  loadPreloads(line, shell);
  shell.context.invoke('node --test', line.positionals(NODE_VALUE_FLAGS));
}

/** Test runners that take files and globs, and have no config to read. */
export const testRunner: Program = (line, shell) => {
  loadPreloads(line, shell);
  shell.context.entry(line.positionals(NODE_VALUE_FLAGS), { role: 'test' });
};

const NODEMON_VALUE_FLAGS = wordsOf('-w --watch -i --ignore -e --ext -x --exec -d --delay -s --signal --config --cwd');

export const nodemon: Program = (line, outer) => {
  const shell = outer.in(line.values('--cwd')[0]);
  const operands = line.positionals([...NODEMON_VALUE_FLAGS, ...PRELOAD_FLAGS]);
  const [executor] = line.values('-x', '--exec');
  loadPreloads(line, shell);
  if (executor !== undefined) shell.run([executor, ...operands].join(' '));
  if (operands[0] === undefined) return;
  shell.runFile(operands[0]);
  if (executor === undefined && /\.[cm]?tsx?$/.test(operands[0])) shell.context.implied('ts-node');
};

const DENO_RUNNERS = wordsOf('run serve compile bundle test bench');

export const deno: Program = (line, shell) => {
  const [command = '', ...operands] = line.positionals(wordsOf('-c --config --import-map --lock -o --output --target'));
  if (command === 'task') shell.runScript(operands[0] ?? '');
  else if (command === 'test' || command === 'bench')
    shell.context.entry(operands.filter(isSourcePath), { role: 'test' });
  else if (DENO_RUNNERS.includes(command) || isSourcePath(command)) {
    const main = (isSourcePath(command) ? command : operands[0]) ?? '';
    if (main.startsWith('npm:')) shell.exec(['npx', main.slice('npm:'.length), ...operands.slice(1)]);
    else shell.runFile(main);
  }
};

export const posixShell: Program = ({ argv }, shell) => {
  const { flags, rest } = splitAtOperand(argv, ['-o', '-eo', '-euo', '-euxo']);
  const [operand, ...others] = rest;
  if (operand === undefined) return;
  if (flags.argv.some((flag) => /^-[a-z]*c[a-z]*$/.test(flag))) shell.run(operand);
  else shell.runFile(operand, others);
};

export const processManager: Program = (line, shell) => {
  const operands = line.positionals(wordsOf('-n --name -i --instances --env --interpreter --node-args --only --cwd'));
  const isStart = /^(?:start|restart|reload|startOr\w+)$/.test(operands[0] ?? '');
  const target = isStart ? operands[1] : line.binary === 'pm2' ? undefined : operands[0];
  if (target === undefined) return;
  for (const options of line.values('--node-args')) loadNodeOptions(options, shell);
  for (const interpreter of line.values('--interpreter')) shell.lookingUp('optional').exec([interpreter]);
  if (target.includes(' ')) shell.run(target);
  else if (/\.(?:config\.[cm]?js|json|ya?ml)$/.test(target)) shell.context.configure('pm2', target);
  else shell.runFile(target);
};
