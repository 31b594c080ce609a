import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { COMMANDS, DEFAULT_COMMAND, type CommandEntry } from '../command-list.ts';
import { Suggestions } from '../print/suggestions.ts';
import { flagsOf, parseArguments, type UnknownFlagError } from './parse-arguments.ts';

/** Flags of knip, jscpd and fallow that coppice spells otherwise, each with what to type. */
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['--fix', 'run "coppice fix"'],
  ['--fix-type', 'run "coppice fix"'],
  ['--allow-remove-files', 'run "coppice fix"'],
  ['--watch', 'run "coppice watch"'],
  ['--strict', 'use --production'],
  ['-s', "use --production for knip's --strict, and --quiet for jscpd's --silent"],
  ['--tags', 'set "keepExportTags" in the config'],
  ['--tsConfig', 'leave it out: each file is resolved with the tsconfig that governs it'],
  ['-t', 'use "coppice dupes --threshold" for jscpd\'s flag, and leave out knip\'s: tsconfigs are found by themselves'],
  ['--cache', 'leave it out: the cache is on unless --no-cache is given'],
  ['--no-gitignore', 'leave it out: a git-ignored file is read when something imports it'],
  ['--gitignore', 'leave it out: .gitignore is always honoured'],
  ['--suppress-all', 'use --save-baseline <file>'],
  ['--trace-export', 'run "coppice dead-code --trace <file>:<export>"'],
  ['--debug', 'run "coppice list" or "coppice config"'],
  ['--output', 'use --output-file <file>'],
  ['--exit-code', 'use --fail-on-issues'],
  ['--exitCode', 'use --fail-on-issues'],
  ['--fail-on-new-clones', 'use --baseline <file> with --fail-on-issues'],
  ['--pattern', 'use --file <glob>'],
  ['--max-lines', 'set "duplicates.ignore" in the config'],
  ['--max-size', 'set "duplicates.ignore" in the config'],
  ['--ignore', 'set "ignorePatterns" or "duplicates.ignore" in the config'],
  ['-i', 'set "duplicates.ignore" in the config'],
  ['-k', 'run "coppice dupes --min-tokens <count>"'],
  ['-l', 'run "coppice dupes --min-lines <count>"'],
  ['-m', 'run "coppice dupes --mode <mode>"'],
  ['--blame', 'run "coppice health --ownership"'],
  ['--explain', 'run "coppice explain <rule>"'],
]);

/** What the rest of the line points at. Nothing, when it has more faults. */
async function suggestionsFor(
  flag: string,
  entry: CommandEntry,
  words: readonly string[],
  cwd: string,
): Promise<Suggestions> {
  const rest = words.filter((word) => word.split('=')[0] !== flag);
  try {
    const { paths, typedFlags } = parseArguments(rest, await entry.load());
    // The flag's value now stands among the paths.
    const real = paths.filter((path) => existsSync(resolve(cwd, path)));
    return new Suggestions({ command: entry.name, paths: real, typedFlags });
  } catch {
    return new Suggestions({ command: entry.name, paths: [], typedFlags: {} });
  }
}

export async function explainUnknownFlag(
  { flag, nearest }: UnknownFlagError,
  entry: CommandEntry,
  words: readonly string[],
  cwd: string,
): Promise<string> {
  const typed = entry === DEFAULT_COMMAND ? 'coppice' : `coppice ${entry.name}`;
  const unknown = `"${typed}" has no flag ${flag}.`;
  const spelling = SPELLINGS.get(flag);
  if (spelling) return `${unknown} In coppice, ${(await suggestionsFor(flag, entry, words, cwd)).within(spelling)}.`;
  for (const other of COMMANDS) {
    const flags = Object.values((await other.load()).options).flatMap(flagsOf);
    if (flags.includes(flag)) return `${unknown} It belongs to "coppice ${other.name}".`;
  }
  return `${unknown} ${nearest ? `Did you mean ${nearest}?` : `Run "${typed} --help" for the flags.`}`;
}
