/** The arguments that a script gives to a tool's binary. */
export interface CommandLine {
  readonly binary: string;
  /** Without the binary, and with quotes removed. */
  readonly argv: readonly string[];
  has(...flags: string[]): boolean;
  /** The values of `--flag value` and `--flag=value`. */
  values(...flags: string[]): string[];
  /** Like `values`, with every word up to the next flag: `--flag a b`. */
  lists(...flags: string[]): string[];
  /** The arguments that are neither flags nor the values of `valueFlags`. */
  positionals(valueFlags?: readonly string[]): string[];
}

export function commandLine(binary: string, argv: readonly string[]): CommandLine {
  return {
    binary,
    argv,
    has: (...flags) => argv.some((word) => flags.some((flag) => word === flag || word.startsWith(`${flag}=`))),
    values: (...flags) => argv.flatMap((word, index) => valueOf(word, argv[index + 1], flags)),
    lists: (...flags) =>
      argv.flatMap((word, index) =>
        flags.includes(word) ? untilFlag(argv.slice(index + 1)) : valueOf(word, undefined, flags),
      ),
    positionals: (valueFlags = []) =>
      argv.filter((word, index) => !word.startsWith('-') && !valueFlags.includes(argv[index - 1] ?? '')),
  };
}

function untilFlag(words: readonly string[]): readonly string[] {
  const end = words.findIndex((word) => word.startsWith('-'));
  return end < 0 ? words : words.slice(0, end);
}

function valueOf(word: string, next: string | undefined, flags: readonly string[]): string[] {
  if (flags.includes(word)) return next === undefined || next.startsWith('-') ? [] : [next];
  const equals = word.indexOf('=');
  return equals > 0 && flags.includes(word.slice(0, equals)) ? [word.slice(equals + 1)] : [];
}
