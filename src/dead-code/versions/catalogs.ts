import type { RuleContext } from '../../analysis/rule.ts';
import { fixtureFolderOf } from '../../project/data-paths.ts';
import type { Workspace } from '../../project/project.ts';
import { overridesOf } from './overrides.ts';
import { childrenOf, manifestSetting, pnpmSettings, type Setting, settingAt } from './settings-file.ts';

const DEFAULT_CATALOG = 'default';

/** A package's line in a catalog, or a `catalog:` range that asks for one. */
export interface CatalogItem extends Setting {
  readonly catalog: string;
  readonly packageName: string;
}

/** The catalogs of one workspace root, and what refers to them. */
export interface CatalogScope {
  readonly entries: CatalogItem[];
  readonly references: (CatalogItem & { readonly isMember: boolean })[];
  /** False when a manifest below the root could not be read. */
  isComplete: boolean;
}

export function keyOfItem({ catalog, packageName }: CatalogItem): string {
  return `${catalog} ${packageName}`;
}

export function describeCatalog({ catalog }: CatalogItem): string {
  return catalog === DEFAULT_CATALOG ? 'the default catalog' : `the catalog "${catalog}"`;
}

/** The `name` and `parent` of a finding. */
export function namesOfItem({ catalog, packageName }: CatalogItem): { name: string; parent?: string } {
  return catalog === DEFAULT_CATALOG ? { name: packageName } : { name: packageName, parent: catalog };
}

function entriesIn(holder: Setting): CatalogItem[] {
  const catalogs = [
    [DEFAULT_CATALOG, settingAt(holder, 'catalog')] as const,
    ...childrenOf(settingAt(holder, 'catalogs')),
  ];
  return catalogs.flatMap(([catalog, entries]) =>
    childrenOf(entries).map(([packageName, entry]) => ({ ...entry, catalog, packageName })),
  );
}

/** pnpm keeps catalogs in its workspace file; Bun in the root manifest, at the top or under `workspaces`. */
function scopeRootedAt(workspace: Workspace, context: RuleContext): CatalogScope | undefined {
  if (fixtureFolderOf(workspace.manifest.path) !== undefined) return undefined;
  const yaml = context.shared(pnpmSettings).get(workspace);
  const manifest = manifestSetting(workspace);
  const entries = [...(yaml ? [yaml] : []), manifest, settingAt(manifest, 'workspaces')].flatMap(entriesIn);
  // With no catalog here, Yarn's settings or a root above the analyzed directory may hold them.
  if (entries.length === 0 && yaml?.value === undefined) return undefined;
  return { entries, references: [], isComplete: true };
}

function catalogNamedBy(range: unknown): string | undefined {
  if (typeof range !== 'string' || !range.startsWith('catalog:')) return undefined;
  return range.slice('catalog:'.length).trim() || DEFAULT_CATALOG;
}

export function catalogScopes(context: RuleContext): readonly CatalogScope[] {
  const own = new Map(context.project.workspaces.map((workspace) => [workspace, scopeRootedAt(workspace, context)]));
  const scopeOf = (workspace: Workspace): CatalogScope | undefined => {
    let root = workspace;
    while (!own.get(root) && root.parent) root = root.parent;
    return own.get(root);
  };
  const refer = (workspace: Workspace, packageName: string, setting: Setting): void => {
    const catalog = catalogNamedBy(setting.value);
    const isMember = workspace.origin !== 'nested' || own.get(workspace) !== undefined;
    if (catalog !== undefined) scopeOf(workspace)?.references.push({ ...setting, catalog, packageName, isMember });
  };
  for (const workspace of own.keys()) {
    const scope = scopeOf(workspace);
    if (!scope) continue;
    const { path, dependencies, isBroken } = workspace.manifest;
    scope.isComplete &&= !isBroken;
    for (const { name, range, section } of dependencies)
      refer(workspace, name, { path, keys: [section, name], value: range });
  }
  for (const override of context.shared(overridesOf))
    refer(override.workspace, override.target ?? override.key, override);
  return [...own.values()].filter((scope) => scope !== undefined);
}
