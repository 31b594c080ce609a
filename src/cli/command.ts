import type { Io } from './process/io.ts';
import type { Options, OptionValues } from './arguments/option.ts';

export const USUAL_ARGS = '[path...]';

export interface Invocation<Of extends Options = Options> {
  /** The command's name, whichever alias was typed. */
  readonly command: string;
  readonly options: OptionValues<Of>;
  /** The positional arguments. */
  readonly args: readonly string[];
  /** Those of them that are files or folders to work on. */
  readonly paths: readonly string[];
  /** By the key of each option, the words that give it again. */
  readonly typedFlags: Readonly<Record<string, readonly string[]>>;
  /** The given options that stand for config keys, in the shape of a config file. */
  readonly configOverlay: Readonly<Record<string, unknown>>;
  readonly io: Io;
}

export interface Command<Of extends Options = Options> {
  /** As in the help, such as `<rule> [path]`. `USUAL_ARGS` when left out. */
  readonly args?: string;
  readonly options: Of;
  /** Each a command line and what it does. */
  readonly examples: readonly (readonly [line: string, purpose: string])[];
  /** Returns the exit code. Throws a `UserError` for 2. */
  run(invocation: Invocation<Of>): Promise<number>;
}

export function defineCommand<Of extends Options>(command: Command<Of>): Command {
  return command as unknown as Command;
}
