// A command that coppice suggests has to work as printed, so it repeats the paths and flags that say what is meant.
import { shellWord } from '../../findings/shell-word.ts';
import type { Invocation } from '../command.ts';

const PROJECT_FLAGS = ['root', 'config', 'allowRemoteExtends'];
const SCAN_FLAGS = [...PROJECT_FLAGS, 'production', 'includeEntryExports', 'withoutPlugin', 'typeAware'];
const SCOPE_FLAGS = [...SCAN_FLAGS, 'workspace', 'file'];
/** Another command's `--min-confidence` only shortens a list, and must not make a fix bolder. */
const FIX_FLAGS = ['rule', 'minConfidence', 'allowRemoveFiles', 'force'];

/** The options that each command takes over. One that is not listed is about no project. */
const CARRIED: ReadonlyMap<string, readonly string[]> = new Map([
  ...['fix', 'dead-code', 'dupes', 'health', 'report'].map((name) => [name, SCOPE_FLAGS] as const),
  ...['explain', 'list', 'config', 'coverage', 'watch', 'migrate'].map((name) => [name, PROJECT_FLAGS] as const),
  ['impact', SCAN_FLAGS],
  ['init', ['root']],
]);

const QUOTED_COMMAND = /(["`])coppice ([a-z][^"`]*)\1/g;

type Typed = Pick<Invocation, 'command' | 'paths' | 'typedFlags'>;

/** A path as an argument, which must not look like a flag. */
export function pathArgument(path: string): string {
  return shellWord(path.startsWith('-') ? `./${path}` : path);
}

export class Suggestions {
  private readonly typed: Typed;
  private readonly configFolder: string | undefined;

  /** `configFolder` leads from the working directory to the folder whose config was read. */
  constructor(typed: Typed, configFolder?: string) {
    this.typed = typed;
    this.configFolder = configFolder;
  }

  /** The whole line for a command with its arguments and flags, each already a word of the shell. */
  readonly line = ([name, ...rest]: readonly string[]): string => {
    const firstFlag = rest.findIndex((word) => word.startsWith('-'));
    const own = firstFlag < 0 ? rest.length : firstFlag;
    return ['coppice', name, ...rest.slice(0, own), ...this.carriedTo(name, rest), ...rest.slice(own)].join(' ');
  };

  /** A sentence, with each command that it quotes made whole. */
  readonly within = (text: string): string =>
    text.replace(QUOTED_COMMAND, (_, quote: string, words: string) => quote + this.line(words.split(' ')) + quote);

  private carriedTo(name: string, rest: readonly string[]): string[] {
    const { command, paths, typedFlags } = this.typed;
    const carried = CARRIED.get(name);
    // Without a rule, `explain` would take a path for one.
    if (!carried || (name === 'explain' && rest.length === 0)) return [];
    const flags = (keys: readonly string[]): string[] => keys.flatMap((key) => typedFlags[key] ?? []).map(shellWord);
    if (name === 'migrate' && this.configFolder !== undefined) {
      return [...(this.configFolder ? [pathArgument(this.configFolder)] : []), ...flags(carried.slice(1))];
    }
    const keys = command === 'fix' && name === 'fix' ? [...carried, ...FIX_FLAGS] : carried;
    return [...paths.map(pathArgument), ...flags(rest.includes('--undo') ? ['root'] : keys)];
  }
}
