// What aliases, tsconfig `paths` and manifest `imports` turn a specifier into, before any file is looked for.
import type { AliasTarget } from '../../plugins/inputs.ts';
import { isJsonObject } from '../../project/jsonc.ts';
import { bestWildcard, mappedTargets } from '../../project/package-exports.ts';
import { ancestorsOf, isInside, join, normalize } from '../../project/paths.ts';
import type { TsConfig, Workspace } from '../../project/project.ts';
import type { Scope } from './scope.ts';
import type { Alias } from './resolution-settings.ts';

export interface PathsMatch {
  readonly paths: readonly string[];
  /** `*` and `@*` also match every package, so they promise no file. */
  readonly isCatchAll: boolean;
}

export function applyAlias({ find, targets }: Alias, specifier: string): AliasTarget[] | undefined {
  if (typeof find === 'string') {
    if (!specifier.startsWith(find)) return undefined;
    const rest = specifier.slice(find.length);
    if (rest !== '' && !rest.startsWith('/') && !find.endsWith('/')) return undefined;
    return targets.map((target) => rewrite(target, (text) => text, rest));
  }
  find.lastIndex = 0;
  const match = find.exec(specifier);
  if (!match) return undefined;
  const fill = (text: string): string => text.replace(/\$(\d)/g, (_, group: string) => match[Number(group)] ?? '');
  const rest = specifier.slice(match.index + match[0].length);
  // Vite replaces the part that matched, and Jest the whole specifier.
  const isWhole = (target: AliasTarget): boolean => /\.\w+$/.test('path' in target ? target.path : '');
  return targets.map((target) => rewrite(target, fill, isWhole(target) ? '' : rest));
}

function rewrite(target: AliasTarget, fill: (text: string) => string, rest: string): AliasTarget {
  return 'path' in target ? { path: join(fill(target.path), rest) } : { specifier: fill(target.specifier) + rest };
}

export function applyPaths({ paths }: TsConfig, specifier: string): PathsMatch | undefined {
  if (paths.size === 0) return undefined;
  const exact = paths.get(specifier);
  if (exact) return { paths: exact, isCatchAll: false };
  const best = bestWildcard(paths.keys(), specifier);
  if (!best) return undefined;
  return {
    paths: (paths.get(best.key) ?? []).map((target) => normalize(target.replace('*', () => best.captured))),
    isCatchAll: best.key === '*' || best.key === '@*',
  };
}

/** A file that its own config leaves out, or that a config further up compiles, may use the aliases of these. */
export function otherTsConfigs({ project, directory, tsconfig }: Scope): TsConfig[] {
  const configs = new Set(ancestorsOf(directory).flatMap((ancestor) => project.tsconfigsNear(ancestor)));
  return [...configs].filter((config) => config !== tsconfig);
}

/** The targets of a `#` specifier under every condition. */
export function applyImports(scope: Scope, specifier: string): { workspace: Workspace; targets: string[] } | undefined {
  for (let workspace: Workspace | undefined = scope.workspace; workspace; workspace = workspace.parent) {
    const { imports } = workspace.manifest.json;
    const targets = isJsonObject(imports) ? mappedTargets(imports, specifier) : [];
    if (targets.length > 0) return { workspace, targets };
  }
  return undefined;
}

/** Where a URL that starts with `/` may start. */
export function siteRoots({ settings: { roots }, workspace, directory }: Scope): string[] {
  const own = ancestorsOf(directory)
    .filter((ancestor) => ancestor.length >= workspace.directory.length)
    .reverse();
  const served = ['public', 'static'].map((folder) => join(workspace.directory, folder));
  const declared = [...roots.site, ...roots.public];
  const isOwn = (root: string): boolean => workspace.directory === '' || isInside(root, workspace.directory);
  return [...new Set([...declared.filter(isOwn), ...own, ...served, ...declared])];
}
