import { posix } from 'node:path';
import { wildcardTest } from '../../config/matching.ts';
import type { Workspace } from '../../project/project.ts';
import { commandLine, type CommandLine } from '../command-line.ts';
import { splitAtOperand, withoutVersion, wordsOf } from './arguments.ts';
import { isKnown, ROOT } from './expansion.ts';
import { isSourcePath } from './runnable-files.ts';
import { node } from './runtimes.ts';
import type { Program, Shell } from './shell.ts';

const DIRECTORY_FLAGS = wordsOf('-C --dir --cwd --prefix');
const FILTER_FLAGS = wordsOf('-F --filter --filter-prod --workspace --scope --include --from');
const VALUE_FLAGS = [
  ...DIRECTORY_FLAGS,
  ...FILTER_FLAGS,
  ...wordsOf(`
    --package --call --loglevel --reporter --registry --workspace-concurrency --concurrency --resume-from --exclude
    --ignore -j --jobs --env-file --config --preload --require --import --conditions --elide-lines --define --cache
  `),
];
const BUILT_IN_COMMANDS = new Set(
  wordsOf(`
    access add approve-builds audit autoclean bin cache cat-file check ci completion config constraints create dedupe
    deploy dist-tag doctor env explain fetch generate-lock-entry get global help i ignored-builds import info init install
    install-test it licenses link list ll ln login logout ls npm outdated owner pack patch patch-commit patch-remove pkg
    plugin pm policies prune publish rb rebuild remove rm root search self-update server set setup stage store tag team
    un uninstall unlink unplug up update upgrade upgrade-interactive version versions view whoami why
  `),
);

function valueFlagsOf(manager: string): string[] {
  if (manager === 'npm' || manager === 'npx') return [...VALUE_FLAGS, '-w', '-p', '-c'];
  return manager.startsWith('bun') ? [...VALUE_FLAGS, '-r', '-e', '-p', '-c'] : VALUE_FLAGS;
}

/** pnpm's `...` and `^` also select dependents or dependencies, which are left to their own scripts. */
function selectorOf(filter: string, from: string): (workspace: Workspace) => boolean {
  if (!isKnown(filter)) return () => true;
  const selector = filter.replaceAll(/^\.\.\.\^?|\^?\.\.\.$|[{}]/g, '');
  const [fitsName, fitsDirectory] = [selector, posix.join(from, selector)].map(wildcardTest);
  return ({ manifest: { name = '' }, directory }) =>
    fitsName(name) ||
    (name.startsWith('@') && fitsName(name.slice(name.lastIndexOf('/') + 1))) ||
    fitsDirectory(directory);
}

/** A shell for each package in which the flags make a command run. */
function selectedShells(manager: string, flags: CommandLine, outer: Shell): Shell[] {
  const shell = outer.in(flags.values(...DIRECTORY_FLAGS)[0]);
  if (manager === 'pnpm' && flags.has('-w', '--workspace-root')) return [shell.in(ROOT)];
  const filters = flags.values(...FILTER_FLAGS, '-w').filter((filter) => !filter.startsWith('!'));
  const isEverywhere =
    flags.has('--recursive', '--workspaces', '-ws', ...FILTER_FLAGS) || (manager === 'pnpm' && flags.has('-r'));
  if (filters.length === 0 && !isEverywhere) return [shell];
  const { project, directory } = shell.context;
  const selectors = filters.map((filter) => selectorOf(filter, directory));
  const selected = project.workspaces.filter(
    (workspace) =>
      workspace.origin === 'declared' && (filters.length === 0 || selectors.some((selects) => selects(workspace))),
  );
  const shells = selected.map((workspace) => shell.in(`${ROOT}/${workspace.directory}`));
  return shells.length === 1
    ? shells
    : (shells.length > 0 ? shells : [shell]).map((each) => each.lookingUp('optional'));
}

/** `npx`, `bunx` and `dlx`: the operand is a binary or the package that has it. */
function runPackage(flags: CommandLine, [target, ...argv]: readonly string[], shell: Shell): void {
  if (shell.context.declares(withoutVersion(target ?? ''))) shell.context.implied(withoutVersion(target ?? ''));
  for (const text of flags.values('-c', '--call')) shell.run(text);
  if (target === undefined) return;
  const name = withoutVersion(target);
  if (!name.startsWith('@')) shell.exec([name, ...argv]);
  else shell.lookingUp('download').exec([name.replace(/^@([^/]*)\/(?:cli|core|test)$|^@.*\//, '$1'), ...argv]);
}

export const npx: Program = ({ binary, argv }, outer) => {
  const { flags, rest } = splitAtOperand(argv, [...valueFlagsOf(binary), '-p']);
  const lookup = flags.has('--no', '--no-install') ? 'local' : 'optional';
  outer.context.implied(flags.values('-p', '--package').map(withoutVersion));
  for (const shell of selectedShells('npm', flags, outer)) runPackage(flags, rest, shell.lookingUp(lookup));
};

function runScriptOrBinary(manager: string, [name, ...others]: readonly string[], shell: Shell): void {
  if (name === undefined) return;
  const argv = others[0] === '--' ? others.slice(1) : others;
  const pattern = name.replace(/^\/\^?(.*?)\$?\/$/, '*$1*').replaceAll('.*', '*');
  if (shell.runScript(pattern, argv) || manager === 'npm' || pattern.includes('*')) return;
  if (manager === 'bun' && (name.includes('/') || isSourcePath(name))) node(commandLine('bun', [name, ...argv]), shell);
  // A name that is no known binary may be a script of another workspace, or a command of a Yarn plugin.
  else shell.lookingUp(shell.context.tools.providersOf(name) ? 'local' : 'optional').exec([name, ...argv]);
}

function runSubcommand(
  manager: string,
  command: string,
  flags: CommandLine,
  rest: readonly string[],
  shell: Shell,
): void {
  if (/^run(?:-script)?$/.test(command)) runScriptOrBinary(manager, rest, shell);
  else if (command === 'x' || (command === 'exec' && manager === 'npm'))
    runPackage(flags, rest, shell.lookingUp('optional'));
  else if (command === 'dlx') runDownloaded(rest, shell);
  else if (command !== 'exec') runScriptOrBinary(manager, [command, ...rest], shell);
  else if (flags.has('-c', '--shell-mode') || rest[0]?.includes(' ')) shell.lookingUp('local').run(rest.join(' '));
  else shell.lookingUp('local').exec(rest);
}

function runDownloaded([target = '', ...argv]: readonly string[], shell: Shell): void {
  shell.lookingUp('download').exec([withoutVersion(target).replace(/^@.*\//, ''), ...argv]);
}

/** Yarn's ways to select packages, rewritten as pnpm's. */
function withYarnSelectors(argv: readonly string[]): readonly string[] {
  const [command, operand = '', ...others] = argv;
  if (command === 'workspace') return ['--filter', operand, ...others];
  if (command !== 'workspaces') return argv;
  if (operand === 'foreach') return ['--recursive', ...others];
  return operand === 'run' ? ['--recursive', operand, ...others] : [];
}

export const packageManager: Program = (line, outer) => {
  const manager = line.binary;
  const valueFlags = valueFlagsOf(manager);
  const before = splitAtOperand(manager === 'yarn' ? withYarnSelectors(line.argv) : line.argv, valueFlags);
  const [command, ...tail] = before.rest;
  if (command === undefined || BUILT_IN_COMMANDS.has(command)) return;
  const takesFlags = /^(?:run|run-script|exec|x|dlx)$/.test(command);
  const after = takesFlags ? splitAtOperand(tail, valueFlags) : { flags: commandLine('', []), rest: tail };
  const trailing = manager === 'npm' ? npmFlagsIn(after.rest, valueFlags) : { flags: [], rest: after.rest };
  const flags = commandLine(manager, [...before.flags.argv, ...after.flags.argv, ...trailing.flags]);
  for (const shell of selectedShells(manager, flags, outer)) {
    runSubcommand(manager, command, flags, trailing.rest, shell);
  }
};

/** npm takes every flag before `--` as its own: `npm run build -w app -- --watch`. */
function npmFlagsIn(
  argv: readonly string[],
  valueFlags: readonly string[],
): { flags: readonly string[]; rest: readonly string[] } {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const flags = argv.slice(0, end);
  return { flags, rest: [...commandLine('', flags).positionals(valueFlags), ...argv.slice(end + 1)] };
}

const BUN_BUILD_VALUE_FLAGS = wordsOf('--outdir --outfile --target --format -e --external --root --define --loader');

export const bun: Program = (line, shell) => {
  const [command, ...operands] = line.positionals([...valueFlagsOf('bun'), ...BUN_BUILD_VALUE_FLAGS]);
  for (const preload of line.values('-r', '--preload', '--require', '--import')) shell.load(preload);
  if (command === 'build') for (const entry of operands) shell.runFile(entry);
  else if (command === 'test') shell.context.entry(operands.filter(isSourcePath), { role: 'test' });
  else packageManager(line, shell);
};

export const lerna: Program = (line, shell) => {
  const [command, ...argv] = line.argv;
  if (command !== 'exec') return;
  const { flags, rest } = splitAtOperand(argv, VALUE_FLAGS);
  const selected = selectedShells('lerna', commandLine('', ['--recursive', ...flags.argv]), shell);
  for (const each of selected) each.run(rest.join(' '));
};
