import { cac } from 'cac';
import { nearestName } from '../../config/nearest-name.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { type Command, type Invocation, USUAL_ARGS } from '../command.ts';
import type { Option, Options } from './option.ts';

/** cac reads values that look like numbers as numbers, which would spoil the commit `1e10`. A prefix keeps them text. */
const TEXT_MARK = ':';

export class UnknownFlagError extends UserError {
  constructor(
    readonly flag: string,
    readonly nearest: string | undefined,
  ) {
    super(`Unknown flag ${flag}.`);
  }
}

export function flagsOf(option: Option): string[] {
  return option.spec.match(/(?<![\w-])--?[a-zA-Z][\w-]*/g) ?? [];
}

export function parseArguments(words: readonly string[], command: Command): Omit<Invocation, 'command' | 'io'> {
  const { flags, args } = separate(words, command.options);
  const parsed = cac('coppice').parse(['', '', ...flags], { run: false }).options;
  const options: Record<string, unknown> = {};
  const typedFlags: Record<string, string[]> = {};
  const configOverlay: Record<string, unknown> = {};
  Object.entries(command.options).forEach(([key, option], index) => {
    const given = [parsed[`option${index}`] ?? []].flat().map((value: string) => value.slice(TEXT_MARK.length));
    const flag = flagsOf(option).find((each) => each.startsWith('--')) ?? option.spec;
    options[key] = option.read(given, flag);
    typedFlags[key] = given.flatMap((value) => wordsOf(flag, value));
    if (option.configKey && given.length > 0) setKey(configOverlay, option.configKey, options[key]);
  });
  const usage = command.args ?? USUAL_ARGS;
  checkArgumentCount(args, usage);
  const firstPath = usage.split(' ').findIndex((slot) => slot.startsWith('[path'));
  return { options, args, paths: firstPath < 0 ? [] : args.slice(firstPath), typedFlags, configOverlay };
}

function wordsOf(flag: string, value: string): string[] {
  if (value === '') return [flag];
  return isFlag(value) ? [`${flag}=${value}`] : [flag, value];
}

/** Checks each flag, and spells it in the one way that leaves the parser nothing to guess. */
function separate(words: readonly string[], options: Options): { flags: string[]; args: string[] } {
  const all = Object.values(options);
  const known = new Map(all.flatMap((option, index) => flagsOf(option).map((flag) => [flag, index] as const)));
  const flags: string[] = [];
  const args: string[] = [];
  const rest = [...words];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') return { flags, args: [...args, ...rest] };
    if (!isFlag(word)) {
      args.push(word);
      continue;
    }
    const [flag, ...attached] = word.split('=');
    const index = known.get(flag);
    if (index === undefined) throw new UnknownFlagError(flag, nearestFlag(flag, [...known.keys()]));
    const value = takeValue(all[index], flag, attached.length > 0 ? attached.join('=') : undefined, rest);
    flags.push(`--option${index}=${TEXT_MARK}${value}`);
  }
  return { flags, args };
}

function isFlag(word: string): boolean {
  return /^-[^\d]/.test(word);
}

function nearestFlag(flag: string, known: readonly string[]): string | undefined {
  return flag.length > 2
    ? nearestName(
        flag,
        known.filter((name) => name.length > 2),
      )
    : undefined;
}

function takeValue(option: Option, flag: string, attached: string | undefined, rest: string[]): string {
  const placeholder = /[<[].*/.exec(option.spec)?.[0];
  if (placeholder === undefined) {
    if (attached !== undefined) throw new UserError(`${flag} takes no value.`);
    return '';
  }
  const value = attached ?? (rest.length > 0 && !isFlag(rest[0]) ? rest.shift() : undefined);
  if (!value && placeholder.startsWith('<')) throw new UserError(`${flag} needs a value: ${flag} ${placeholder}`);
  return value ?? '';
}

function checkArgumentCount(args: readonly string[], usage: string): void {
  const slots = usage.match(/<[^>]+>|\[[^\]]+\]/g) ?? [];
  const missing = slots.slice(args.length).find((slot) => slot.startsWith('<'));
  if (missing) throw new UserError(`The argument ${missing} is missing.`);
  if (args.length > slots.length && !usage.includes('...')) {
    throw new UserError(`Unexpected argument "${args[slots.length]}". This command takes ${usage || 'none'}.`);
  }
}

function setKey(target: Record<string, unknown>, dottedKey: string, value: unknown): void {
  const steps = dottedKey.split('.');
  const holder = steps.slice(0, -1).reduce((object, step) => (object[step] ??= {}) as Record<string, unknown>, target);
  holder[steps[steps.length - 1]] = value;
}
