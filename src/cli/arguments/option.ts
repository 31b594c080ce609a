import { suggestion } from '../../config/nearest-name.ts';
import { UserError } from '../../findings/diagnostic.ts';

export interface Option<Value = unknown> {
  /** As in the help: `-q, --quiet`, `--top <count>`, or `--save [file]` for a value that may be left out. */
  readonly spec: string;
  readonly help: string;
  /** The dotted config key that the option overrides. */
  readonly configKey?: string;
  /** The values that a shell offers. */
  readonly choices?: readonly string[];
  /** `given` has a value for each time that the flag was typed: the empty string if it had none. */
  read(given: readonly string[], flag: string): Value;
}

export type Options = Readonly<Record<string, Option>>;
export type OptionValues<Of extends Options> = { readonly [Key in keyof Of]: ReturnType<Of[Key]['read']> };

/** True when typed. That holds for `--no-cache` too, so call its key `noCache`. */
export function switchOption(spec: string, help: string): Option<boolean> {
  return { spec, help, read: (given) => given.length > 0 };
}

/** The last value wins. */
export function valueOption<Value>(
  spec: string,
  help: string,
  parse: (text: string, flag: string) => Value,
): Option<Value | undefined> {
  return { spec, help, read: (given, flag) => given.map((text) => parse(text, flag)).at(-1) };
}

export function textOption(spec: string, help: string): Option<string | undefined> {
  return valueOption(spec, help, (text) => text);
}

export function countOption(spec: string, help: string, minimum = 0): Option<number | undefined> {
  return valueOption(spec, help, (text, flag) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= minimum) return Number(text);
    throw new UserError(`${flag} takes a whole number of at least ${minimum}, not "${text}".`);
  });
}

export function numberOption(spec: string, help: string, maximum = Number.MAX_VALUE): Option<number | undefined> {
  return valueOption(spec, help, (text, flag) => {
    if (/^\d*\.?\d+$/.test(text) && Number(text) <= maximum) return Number(text);
    const range = maximum === Number.MAX_VALUE ? 'of at least 0' : `from 0 to ${maximum}`;
    throw new UserError(`${flag} takes a number ${range}, not "${text}".`);
  });
}

export function choiceOption<const Name extends string>(
  spec: string,
  help: string,
  names: readonly Name[],
): Option<Name | undefined> {
  const option = valueOption(spec, `${help}: ${names.join(', ')}`, (text, flag) => chosen(text, names, flag));
  return { ...option, choices: names };
}

export function chosen<Name extends string>(text: string, names: readonly Name[], flag: string): Name {
  if (names.includes(text as Name)) return text as Name;
  throw new UserError(`${flag} cannot be "${text}".${suggestion(text, names)}`);
}

/** May be repeated, and split at commas outside braces. */
export function listOption(spec: string, help: string): Option<string[]> {
  const split = (text: string): string[] => text.split(/,(?![^{]*\})/).map((item) => item.trim());
  return { spec, help, read: (given) => given.flatMap(split).filter(Boolean) };
}

/** When typed, the option replaces a config key, so analyses read it from the config alone. */
export function overriding<Value>(configKey: string, option: Option<Value>): Option<Value> {
  return { ...option, configKey };
}
