import type { CommandLine } from './command-line.ts';

/** Config keys, as dotted paths, with the values that a command gives them. An undefined value changes nothing. */
export type Overrides = Readonly<Record<string, unknown>>;

/** For a tool that takes any key as a flag: `--testRegex x` or `--test-regex x`. `prefix` leads to the keys in the config. */
export function flagsAsKeys(line: CommandLine, keys: readonly string[], prefix = ''): Overrides {
  return Object.fromEntries(keys.map((key) => [prefix + key, ifAny(line.values(...spellingsOf(key)))]));
}

/** `flagsAsKeys` for flags that take every word up to the next flag. */
export function listFlagsAsKeys(line: CommandLine, keys: readonly string[]): Overrides {
  return Object.fromEntries(keys.map((key) => [key, ifAny(line.lists(...spellingsOf(key)))]));
}

export function ifAny(values: readonly string[]): readonly string[] | undefined {
  return values.length > 0 ? values : undefined;
}

/** The object that a flag spells in JSON, if it does. */
export function jsonFlag(line: CommandLine, ...flags: string[]): Overrides | undefined {
  const text = line.values(...flags).find((value) => value.startsWith('{'));
  try {
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

function spellingsOf(key: string): string[] {
  return [`--${key}`, `--${key.replaceAll(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`];
}
