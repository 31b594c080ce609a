import { compileGlobs, type PathTest } from '../project/globs.ts';
import type { Workspace } from '../project/project.ts';
import { remember } from '../project/remember.ts';
import type { Config } from './config.ts';

type ListKey = 'ignoreDependencies' | 'ignoreBinaries' | 'ignoreUnresolvedImports' | 'ignoreMembers';

export interface WorkspaceSettings extends Pick<Config, ListKey | 'includeEntryExports' | 'ignoreExportsUsedInFile'> {
  /** These are relative to the workspace, and hold nothing from the top level of the config. */
  readonly entry: readonly string[];
  readonly supportEntry: readonly string[];
  readonly tools: readonly (readonly [plugin: string, files: Record<'config' | 'entry', readonly string[]>])[];
  readonly defaultEntries: boolean;
  readonly project: readonly string[];
  readonly ignoreFindings: readonly string[];
  readonly paths: ReadonlyMap<string, readonly string[]>;
}

/** Neither a config nor a workspace ever changes, and rules ask once for each file. */
const settled = new WeakMap<Workspace, { readonly config: Config; readonly settings: WorkspaceSettings }>();

/** Each is tried on every workspace. */
const selectors = new Map<string, PathTest>();

/** The top-level settings with a workspace's own laid over them: lists add up, and the last switch wins. */
export function workspaceSettings(config: Config, workspace: Workspace): WorkspaceSettings {
  let known = settled.get(workspace);
  if (known?.config !== config) settled.set(workspace, (known = { config, settings: settle(config, workspace) }));
  return known.settings;
}

function settle(config: Config, workspace: Workspace): WorkspaceSettings {
  const own = [...config.workspaces.settings]
    .filter(([key, { except }]) => selects(key, workspace) && !except.some((other) => selects(other, workspace)))
    .map(([, settings]) => settings);
  const joined = (key: ListKey): readonly string[] =>
    own.length === 0 ? config[key] : [...config[key], ...own.flatMap((settings) => settings[key])];
  return {
    entry: own.flatMap((settings) => settings.entry),
    supportEntry: own.flatMap((settings) => settings.supportEntry),
    tools: own.flatMap((settings) => [...settings.tools]),
    defaultEntries: own.reduce((last, next) => next.defaultEntries ?? last, true),
    project: own.flatMap((settings) => settings.project),
    ignoreFindings: own.flatMap((settings) => settings.ignoreFindings),
    paths: new Map(own.flatMap((settings) => [...settings.paths])),
    ignoreDependencies: joined('ignoreDependencies'),
    ignoreBinaries: joined('ignoreBinaries'),
    ignoreUnresolvedImports: joined('ignoreUnresolvedImports'),
    ignoreMembers: joined('ignoreMembers'),
    includeEntryExports: own.reduce((last, next) => next.includeEntryExports ?? last, config.includeEntryExports),
    ignoreExportsUsedInFile: own.reduce(
      (last, next) => next.ignoreExportsUsedInFile ?? last,
      config.ignoreExportsUsedInFile,
    ),
  };
}

export function selects(key: string, { directory, manifest }: Workspace): boolean {
  const pattern = key.replace(/^\.(?:\/|$)|\/$/g, '');
  if (pattern === directory || key === manifest.name) return true;
  if (!/[*?{[]/.test(pattern)) return false;
  const test = remember(selectors, pattern, () => compileGlobs([pattern]));
  return [directory, manifest.name].some((name) => name && test(name));
}
