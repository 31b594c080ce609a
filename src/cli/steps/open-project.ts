import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CONFIG_PROBE, configsIn } from '../../config/load/find-config.ts';
import { loadConfig, type LoadedConfig } from '../../config/load/load-config.ts';
import type { LoadOptions } from '../../config/load/read-documents.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { baseFolderOf, locate, locateAlone, type Location, warningsAbout } from '../../project/locate.ts';
import { Viewpoint } from '../../project/viewpoint.ts';
import type { Invocation } from '../command.ts';
import type { projectOptions } from '../options/option-sets.ts';
import { Suggestions } from '../print/suggestions.ts';

type Pointing = Invocation<Pick<typeof projectOptions, 'root'>>;

/** A project, and how to speak of it to whoever typed the command. */
export interface Site extends Location {
  /** For people. */
  readonly fromCwd: Viewpoint;
  /** For machine formats. */
  readonly fromBase: Viewpoint;
  readonly suggestions: Suggestions;
}

export interface OpenedProject extends LoadedConfig, Site {}

/** Finds the project around the paths, or takes the folder that `--root` names. */
export function findSite(invocation: Pointing, { mayBeGone = false } = {}): Site {
  const { paths, options, io } = invocation;
  if (paths.length > 0 && options.root !== undefined) {
    throw new UserError(`Give either paths such as "${paths[0]}" or --root. To narrow a root, use --file.`);
  }
  const location =
    options.root === undefined
      ? locate(paths, io.cwd, CONFIG_PROBE, mayBeGone)
      : locateAlone(options.root, io.cwd, CONFIG_PROBE);
  return {
    ...location,
    fromCwd: new Viewpoint(location.root, realpathSync(io.cwd)),
    fromBase: Viewpoint.ofBase(location),
    suggestions: new Suggestions(invocation),
  };
}

/** Finds the project and reads its config, with the flags laid over it. */
export async function openProject(invocation: Invocation<typeof projectOptions>): Promise<OpenedProject> {
  const site = findSite(invocation);
  const loaded = await loadConfig(site.root, loadOptionsOf(invocation), site.scope).catch((error: unknown) => {
    throw error instanceof UserError ? new UserError(site.fromCwd.text(error.message)) : error;
  });
  return {
    ...site,
    ...loaded,
    diagnostics: [...warningsAbout(site), ...loaded.diagnostics],
    suggestions: new Suggestions(invocation, site.fromCwd.path(loaded.own.folder)),
  };
}

export function loadOptionsOf({
  options,
  configOverlay,
  io,
}: Invocation<Pick<typeof projectOptions, 'config' | 'allowRemoteExtends'>>): LoadOptions {
  return {
    file: options.config === undefined ? undefined : resolve(io.cwd, options.config),
    overlay: configOverlay,
    allowRemoteExtends: options.allowRemoteExtends,
  };
}

/** Where a config is written: in the folder that is named or has one, or else in the package around it. */
export function configFolderOf(invocation: Pointing): string {
  const site = findSite(invocation);
  const folder = baseFolderOf(site);
  const isMeant = invocation.paths.length > 0 ? Boolean(site.scope?.base) : configsIn(folder).length > 0;
  return isMeant ? folder : join(site.root, site.scope?.home ?? '');
}
