import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { nearestName } from '../config/nearest-name.ts';
import { describeFailure, isExpectedFailure, UserError } from '../findings/diagnostic.ts';
import { printable } from '../findings/wording.ts';
import { VERSION } from '../output/version.ts';
import { COMMANDS, DEFAULT_COMMAND, type CommandEntry } from './command-list.ts';
import type { Invocation } from './command.ts';
import type { Io } from './process/io.ts';
import { flagsOf, parseArguments, UnknownFlagError } from './arguments/parse-arguments.ts';

/** Runs one command line and returns its exit code. It never throws. */
export async function run(argv: readonly string[], io: Io): Promise<number> {
  try {
    return await dispatch(argv[0] === 'help' ? [...argv.slice(1), '--help'] : argv, io);
  } catch (error) {
    return reportFailure(error, io);
  }
}

export function reportFailure(error: unknown, io: Io): number {
  const lines = describeFailure(error).split('\n');
  if (!isExpectedFailure(error)) lines.push('This is a bug. Set COPPICE_DEBUG=1 for the details to report.');
  if (io.env.COPPICE_DEBUG && error instanceof Error) lines.push(...(error.stack ?? '').split('\n'));
  io.stderr.write(`error: ${lines.map(printable).join('\n       ')}\n`);
  return 2;
}

async function dispatch(argv: readonly string[], io: Io): Promise<number> {
  const beforeSeparator = argv.includes('--') ? argv.slice(0, argv.indexOf('--')) : argv;
  const has = (...flags: string[]): boolean => flags.some((flag) => beforeSeparator.includes(flag));
  if (has('--version', '-v', '-V')) {
    io.stdout.write(`coppice ${VERSION}\n`);
    return 0;
  }
  const position = await commandPosition(beforeSeparator);
  const named = commandNamed(argv[position]);
  if (!named && position >= 0) rejectMistypedCommand(argv[position], io);
  const entry = named ?? DEFAULT_COMMAND;
  const command = await entry.load();
  if (has('--help', '-h')) {
    io.stdout.write((await import('./arguments/help.ts')).helpText(entry, command));
    return 0;
  }
  const words = named ? argv.toSpliced(position, 1) : argv;
  let invocation: Invocation | undefined;
  try {
    invocation = { command: entry.name, ...parseArguments(words, command), io };
    return await command.run(invocation);
  } catch (error) {
    if (error instanceof UnknownFlagError) {
      const { explainUnknownFlag } = await import('./arguments/unknown-flag.ts');
      throw new UserError(await explainUnknownFlag(error, entry, words, io.cwd));
    }
    if (!invocation || !(error instanceof UserError)) throw error;
    const { Suggestions } = await import('./print/suggestions.ts');
    error.message = new Suggestions(invocation).within(error.message);
    throw error;
  }
}

function commandNamed(word: string | undefined): CommandEntry | undefined {
  return COMMANDS.find(({ name, aliases = [] }) => name === word || aliases.includes(word ?? ''));
}

/** The first word that is neither a flag nor a flag's value: in `coppice --only dupes`, `dupes` is no command. */
async function commandPosition(words: readonly string[]): Promise<number> {
  if (words.length > 0 && !words[0].startsWith('-')) return 0;
  const options = Object.values((await DEFAULT_COMMAND.load()).options);
  const takingValues = new Set(options.filter(({ spec }) => spec.includes('<')).flatMap(flagsOf));
  const switches = new Set(options.flatMap(flagsOf));
  return words.findIndex((word, index) => {
    if (word.startsWith('-') || takingValues.has(words[index - 1])) return false;
    return commandNamed(word) !== undefined || switches.has(words[index - 1]);
  });
}

function rejectMistypedCommand(word: string, io: Io): void {
  if (/[./\\]/.test(word) || existsSync(resolve(io.cwd, word))) return;
  const nearest = nearestName(
    word,
    COMMANDS.flatMap(({ name, aliases = [] }) => [name, ...aliases]),
  );
  const advice = nearest ? `Did you mean "${nearest}"?` : 'Run "coppice --help" for the commands.';
  throw new UserError(`"${word}" is neither a command nor a directory. ${advice}`);
}
