import { UserError } from '../findings/diagnostic.ts';
import { architecture } from './sections/architecture.ts';
import { boundaries } from './sections/boundaries.ts';
import { deadCodeKeys } from './sections/dead-code.ts';
import { duplicates } from './sections/duplicates.ts';
import { flags } from './sections/flags.ts';
import { framework } from './sections/framework.ts';
import { audit, regression } from './sections/gates.ts';
import { health } from './sections/health.ts';
import { globs, names } from './sections/patterns.ts';
import { overrides, production, rules } from './sections/rules.ts';
import { cache, fix, resolve } from './sections/tooling.ts';
import { workspaces } from './sections/workspaces.ts';
import { about, checked, count, either, flag, object, optional, read, text } from './shape.ts';
import type { KeyPath, Problem, ValueOf } from './shape.ts';

const FORMAT_VERSION = 1;

const version = checked(count(FORMAT_VERSION, 1), (written) =>
  written === FORMAT_VERSION
    ? undefined
    : `is ${written}, but this coppice reads version ${FORMAT_VERSION}. Upgrade it.`,
);

export const configShape = object({
  $schema: optional(text()),
  version: about('The version of this format.', version),
  extends: about(
    'Configs to build on: relative paths, `npm:package` or https addresses.',
    optional(either(text(), names)),
  ),
  sealed: about("Let `extends` name only files in this config's directory.", flag()),
  ignorePatterns: about('Files that no analysis reads.', globs),
  ignoreFindings: about('Files that are read, and keep things alive, but are never reported.', globs),
  ...deadCodeKeys,
  rules,
  overrides,
  production,
  workspaces,
  framework,
  plugins: about('Plugin files, or directories of them.', names),
  withoutPlugins: about('Plugins to leave out, so that their tools count as unknown.', names),
  duplicates,
  health,
  boundaries,
  architecture,
  audit,
  regression,
  flags,
  resolve,
  fix,
  cache,
  codeowners: about('The CODEOWNERS file, when it is not in a usual place.', optional(text())),
});

/** Every section is present, with its defaults filled in. */
export type Config = ValueOf<typeof configShape>;

export const DEFAULT_CONFIG: Config = configShape.fallback;

/** Throws a `UserError` that lists every problem, each after the place that `locate` gives for it. */
export function resolveConfig(json: unknown, locate: (at: KeyPath) => string = () => 'config'): Config {
  const problems: Problem[] = [];
  const config = read(configShape, json, [], problems);
  if (problems.length === 0) return config;
  throw new UserError(problems.map(({ at, message }) => `${locate(at)}: ${keyName(at)} ${message}`).join('\n'));
}

export function keyName(at: KeyPath): string {
  if (at.length === 0) return 'The config';
  const steps = at.map((step, index) => (typeof step === 'number' ? `[${step}]` : `${index > 0 ? '.' : ''}${step}`));
  return `"${steps.join('')}"`;
}
