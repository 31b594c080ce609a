import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '../../findings/diagnostic.ts';
import { pathWithin } from '../../project/disk-paths.ts';
import { asObject, type JsonObject, stringsOf } from '../../project/jsonc.ts';
import { ancestorsOf, childOf, isInside } from '../../project/paths.ts';
import type { Scope } from '../../project/scope.ts';
import { resolveConfig, type Config } from '../config.ts';
import type { KeyPath } from '../shape.ts';
import { type ConfigFile, configNamed, configsIn, findConfigs, type Tool } from './find-config.ts';
import { combineSettings, type FolderSettings, settingsFromRoot } from './folder-configs.ts';
import { mergeSettings } from './merge.ts';
import { locateIn, readDocuments, type LoadOptions } from './read-documents.ts';

export interface LoadedConfig {
  readonly config: Config;
  /** Whose config governs the run. */
  readonly tool: Tool;
  /** Relative to the root. Undefined when there is none. */
  readonly file: string | undefined;
  /** What that file says by itself, and the folder at which its paths start. */
  readonly own: { readonly folder: string; readonly config: Config };
  readonly diagnostics: readonly Diagnostic[];
  /** Where a key was written. */
  locate(at: KeyPath): string;
}

const PLUGIN_FILE = /^(?:coppice|fallow)-plugin-.*\.(?:jsonc?|toml)$/;

type FolderConfig = FolderSettings & Omit<LoadedConfig, 'config' | 'own'>;

/** The project's config, with those of the folders that lead to the scope. The nearest around all of it governs. */
export async function loadConfig(root: string, options: LoadOptions = {}, scope?: Scope): Promise<LoadedConfig> {
  const filesByFolder = configFilesOf(root, options.file, scope);
  const all: FolderConfig[] = [];
  for (const [folder, files] of filesByFolder) {
    const isPackage = existsSync(join(root, folder, 'package.json'));
    all.push({ folder, isPackage, ...(await readSettings(files, root, options)) });
  }
  const leader = all.findLast(({ folder }) => (scope?.paths ?? ['']).every((path) => isInside(path, folder)));
  const withFlags = (json: JsonObject, base = ''): Config =>
    resolveConfig(mergeSettings(json, overlayFor(options.overlay ?? {}, base)), () => 'The command line');
  const config = withFlags(combineSettings(all, leader), scope?.base);
  const { tool = 'coppice', file, folder = '', json = {}, locate = (): string => 'config' } = leader ?? {};
  return {
    config: scope ? { ...config, plugins: [...config.plugins, ...pluginFilesOf(root, scope)] } : config,
    tool,
    file,
    own: { folder, config: scope ? withFlags(json) : config },
    diagnostics: all.flatMap((each) =>
      each.diagnostics.filter(({ code }) => each === leader || code !== 'foreign-config'),
    ),
    locate,
  };
}

/** Its paths start at the base. What `--ignore` names may also start at the root, where it was likely typed. */
function overlayFor(overlay: JsonObject, base: string): JsonObject {
  if (base === '') return overlay;
  const moved = settingsFromRoot({ folder: base, isPackage: false, json: overlay });
  const ignore = [overlay, moved].flatMap(({ duplicates }) => stringsOf(asObject(duplicates).ignore));
  return ignore.length > 0 ? mergeSettings(moved, { duplicates: { ignore } }) : moved;
}

/** Plugin files are discovered at the top of a project, and so also at the top of the part that was named. */
function pluginFilesOf(root: string, { home, base }: Scope): string[] {
  const folders = [...new Set([home, base])].filter((folder) => folder !== '');
  return folders.flatMap((folder) =>
    [...readdirSync(join(root, folder)).filter((name) => PLUGIN_FILE.test(name)), '.fallow/plugins']
      .map((name) => childOf(folder, name))
      .filter((path) => existsSync(join(root, path))),
  );
}

/** Outermost first. A file that `--config` names takes the place of those from the scope's package down. */
function configFilesOf(root: string, named: string | undefined, scope: Scope | undefined): [string, ConfigFile[]][] {
  const { paths = [], base = '', home = '' } = scope ?? {};
  const folders = [...new Set(['', ...paths.flatMap(ancestorsOf)])].sort();
  const found = (folder: string): [string, ConfigFile[]][] => {
    const files = folder === '' ? findConfigs(root) : configsIn(join(root, folder));
    return files.length > 0 ? [[folder, files]] : [];
  };
  if (named === undefined) return folders.flatMap(found);
  const isInBase = base !== '' && pathWithin(join(root, base), named) !== undefined;
  const start = isInBase ? base : home;
  return [...folders.filter((folder) => !isInside(folder, start)).flatMap(found), [start, [configNamed(named)]]];
}

async function readSettings(
  files: readonly ConfigFile[],
  root: string,
  options: LoadOptions,
): Promise<Omit<FolderConfig, 'folder' | 'isPackage'>> {
  const [{ tool }] = files;
  if (tool !== 'coppice') {
    const { json, names, diagnostics } = await (
      await import('../rivals/read-rivals.ts')
    ).readRivals(files, root, options);
    const message = `Using ${names.join(' and ')}, since there is no coppice config. "coppice migrate" writes one.`;
    const notice: Diagnostic = { code: 'foreign-config', level: 'hint', message };
    return { json, tool, file: names[0], diagnostics: [notice, ...diagnostics], locate: () => names[0] };
  }
  const documents = await readDocuments(files[0], root, options);
  // Each file is checked by itself, so that a fault is shown where it was written.
  for (const { json, locate } of documents) resolveConfig(json, locate);
  return {
    json: documents.reduce<JsonObject>((base, { json }) => mergeSettings(base, json), {}),
    tool,
    file: documents.at(-1)?.name,
    diagnostics: [],
    locate: (at) => locateIn(documents, at),
  };
}
