import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { checkRuleNames } from '../analysis/check-rule-names.ts';
import { type AnalysisRequest, defaultAnalyses } from '../analysis/request.ts';
import { selectRules } from '../analysis/select-rules.ts';
import { loadConfig } from '../config/load/load-config.ts';
import type { JsonObject } from '../project/jsonc.ts';
import { type Diagnostic, UserError } from '../findings/diagnostic.ts';
import type { SessionOptions } from '../session/session.ts';
import type { Options } from './coppice.d.ts';

function rootOf({ root = '.' }: Options): string {
  if (statSync(root, { throwIfNoEntry: false })?.isDirectory()) return realpathSync(root);
  throw new UserError(`The root "${root}" is not a directory.`);
}

export function settingsOf(options: Options): SessionOptions & Required<Pick<SessionOptions, 'select'>> {
  const { configFile, only = [], files, workspaces, cache = false } = options;
  const root = rootOf(options);
  return {
    root,
    files,
    workspaces,
    cache,
    config: { file: configFile && resolve(root, configFile), overlay: options.config as JsonObject | undefined },
    select: (config) => selectRules({ analyses: defaultAnalyses(config) }, { only, skip: [] }, config, '"only"'),
  };
}

/** With the diagnostics of the config. */
export async function requestOf(options: Options): Promise<[AnalysisRequest, readonly Diagnostic[]]> {
  const { select, config: loadOptions, ...settings } = settingsOf(options);
  const loaded = await loadConfig(settings.root, loadOptions);
  const diagnostics = [...loaded.diagnostics, ...checkRuleNames(loaded)];
  return [{ ...settings, config: loaded.config, ...select(loaded.config) }, diagnostics];
}
