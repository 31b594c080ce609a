import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { loadConfig, type LoadedConfig } from '../../config/load/load-config.ts';
import type { LoadOptions } from '../../config/load/read-documents.ts';
import { UserError } from '../../findings/diagnostic.ts';
import type { Invocation } from '../command.ts';
import type { Io } from '../process/io.ts';
import type { projectOptions } from '../options/option-sets.ts';

export interface OpenedProject extends LoadedConfig {
  /** Absolute, with links resolved. */
  readonly root: string;
}

/** Finds the root and reads its config, with the flags laid over it. `path` is the first argument unless given. */
export async function openProject(
  invocation: Invocation<typeof projectOptions>,
  { path }: { readonly path?: string } = { path: invocation.args[0] },
): Promise<OpenedProject> {
  const root = projectRoot(path, invocation.options.root, invocation.io);
  return { root, ...(await loadConfig(root, loadOptionsOf(invocation))) };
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

export function projectRoot(argument: string | undefined, flag: string | undefined, io: Pick<Io, 'cwd'>): string {
  if (argument !== undefined && flag !== undefined) {
    throw new UserError(`Name the project once: either "${argument}" or --root ${flag}.`);
  }
  const typed = argument ?? flag ?? '.';
  const path = resolve(io.cwd, typed);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`The directory "${typed}" does not exist.`);
  if (stats.isDirectory()) return realpathSync(path);
  throw new UserError(
    `"${typed}" is not a directory. To report on one file, run "coppice --file ${typed}" in its project.`,
  );
}
