import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkRuleNames } from '../analysis/check-rule-names.ts';
import { type AnalysisRequest, defaultAnalyses } from '../analysis/request.ts';
import { selectRules } from '../analysis/select-rules.ts';
import { CONFIG_PROBE } from '../config/load/find-config.ts';
import { loadConfig } from '../config/load/load-config.ts';
import { pathFrom } from '../project/disk-paths.ts';
import type { JsonObject } from '../project/jsonc.ts';
import { baseFolderOf, locate, locateAlone, type Location, warningsAbout } from '../project/locate.ts';
import { type Diagnostic, UserError } from '../findings/diagnostic.ts';
import type { SessionOptions } from '../session/session.ts';
import type { Options } from './coppice.d.ts';

function locationOf({ root, paths = [] }: Options): Location {
  if (root === undefined) return locate(paths, process.cwd(), CONFIG_PROBE);
  if (paths.length > 0) throw new UserError('Give either "paths" or "root". To narrow a root, use "files".');
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory()) return locateAlone(root, process.cwd(), CONFIG_PROBE);
  throw new UserError(`The root "${root}" is not a directory.`);
}

export function settingsOf(options: Options): SessionOptions & Required<Pick<SessionOptions, 'select'>> {
  const { configFile, only = [], files, workspaces, cache = false } = options;
  const location = locationOf(options);
  const base = baseFolderOf(location);
  return {
    ...location,
    files: location.scope?.base ? files?.map((name) => pathFrom(location.root, resolve(base, name))) : files,
    workspaces,
    cache,
    config: { file: configFile && resolve(base, configFile), overlay: options.config as JsonObject | undefined },
    select: (config) => selectRules({ analyses: defaultAnalyses(config) }, { only, skip: [] }, config, '"only"'),
  };
}

/** With the diagnostics of the config. */
export async function requestOf(options: Options): Promise<[AnalysisRequest, readonly Diagnostic[]]> {
  const { select, config: loadOptions, ...settings } = settingsOf(options);
  const loaded = await loadConfig(settings.root, loadOptions, settings.scope);
  const diagnostics = [...warningsAbout(settings), ...loaded.diagnostics, ...checkRuleNames(loaded)];
  return [{ ...settings, config: loaded.config, ...select(loaded.config) }, diagnostics];
}
