import type { Conventions, Input, SourcedInput } from '../../plugins/inputs.ts';
import type { Workspace } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import { compileNamePattern } from '../../project/wildmatch.ts';

export type Alias = SourcedInput<'alias'>;
type SearchUse = SourcedInput<'search-root'>['use'];

/** What the plugins say about resolution in one workspace. Its own inputs come before those of the workspaces above. */
export interface ResolutionSettings {
  readonly aliases: readonly Alias[];
  readonly inheritedAliases: readonly Alias[];
  readonly roots: Readonly<Record<SearchUse, readonly string[]>>;
  readonly suffixes: readonly string[];
  readonly virtualModules: readonly ((specifier: string) => boolean)[];
}

export function createSettingsReader(conventions: Conventions): (workspace: Workspace) => ResolutionSettings {
  const aliases = byWorkspace(conventions, 'alias');
  const searchRoots = byWorkspace(conventions, 'search-root');
  const suffixes = byWorkspace(conventions, 'platform-suffixes');
  const virtualModules = byWorkspace(conventions, 'virtual-module');
  const known = new Map<Workspace, ResolutionSettings>();

  function settingsOf(workspace: Workspace): ResolutionSettings {
    return remember(known, workspace, () => read(workspace, workspace.parent && settingsOf(workspace.parent)));
  }

  function read(workspace: Workspace, outer: ResolutionSettings | undefined): ResolutionSettings {
    const rootsFor = (use: SearchUse): string[] => [
      ...new Set([
        ...searchRoots(workspace)
          .filter((root) => root.use === use)
          .map((root) => root.directory),
        ...(outer?.roots[use] ?? []),
      ]),
    ];
    return {
      aliases: aliases(workspace),
      inheritedAliases: outer ? [...outer.aliases, ...outer.inheritedAliases] : [],
      roots: {
        modules: rootsFor('modules'),
        site: rootsFor('site'),
        public: rootsFor('public'),
        styles: rootsFor('styles'),
      },
      suffixes: [...new Set([...suffixes(workspace).flatMap((input) => input.suffixes), ...(outer?.suffixes ?? [])])],
      virtualModules: [
        ...virtualModules(workspace).map(({ pattern }) => compileNamePattern(pattern.replace(/[?[\\]/g, '\\$&'))),
        ...(outer?.virtualModules ?? []),
      ],
    };
  }

  return settingsOf;
}

function byWorkspace<Type extends Input['type']>(
  conventions: Conventions,
  type: Type,
): (workspace: Workspace) => readonly SourcedInput<Type>[] {
  const groups = new Map<Workspace, SourcedInput<Type>[]>();
  for (const input of conventions.inputs(type)) remember(groups, input.origin.workspace, () => []).push(input);
  return (workspace) => groups.get(workspace) ?? [];
}
