// A folder inside a project may have a config of its own, whose paths start at that folder.
import { isAbsolute } from 'node:path';
import { asObject, isJsonObject, type JsonObject, stringsOf } from '../../project/jsonc.ts';
import { isInside, join, relative } from '../../project/paths.ts';
import { globUnder } from '../../project/scope.ts';
import { matchesPath } from '../matching.ts';

/** The settings of one folder's config, valid and as written. */
export interface FolderSettings {
  /** Relative to the root. */
  readonly folder: string;
  readonly isPackage: boolean;
  readonly json: JsonObject;
}

type Move = (folder: string, written: string) => string;

const pathUnder: Move = (folder, path) => (isAbsolute(path) ? path : join(folder, path));

/** The keys that hold globs or paths. `*` stands for any key, and a list for each of its items. */
const PLACES: readonly (readonly [Move, readonly string[]])[] = [
  [
    globUnder,
    [
      'entry',
      'supportEntry',
      'dynamicallyLoaded',
      'ignorePatterns',
      'ignoreFindings',
      'ignoreExports.file',
      'ignoreCatalogReferences.consumer',
      'overrides.files',
      'workspaces.patterns',
      'duplicates.include',
      'duplicates.ignore',
      'health.ignore',
      'boundaries.coverage.allowUnmatched',
      'architecture.*.slices',
      ...['tags.*', '*.in', '*.from', '*.to', '*.reaches', '*.reachableFrom', '*.mustBeIn', '*.shared'].flatMap((at) =>
        ['', '.path', '.except'].map((part) => `architecture.${at}${part}`),
      ),
    ],
  ],
  [
    pathUnder,
    [
      'plugins',
      'codeowners',
      'cache.dir',
      'health.coverage',
      'audit.deadCodeBaseline',
      'audit.healthBaseline',
      'audit.dupesBaseline',
      'boundaries.zones.root',
    ],
  ],
];

/** The lists that say what is used or left out. They are facts about the code, so every config's count. */
const FACTS = [
  'entry',
  'supportEntry',
  'dynamicallyLoaded',
  'ignorePatterns',
  'ignoreFindings',
  'publicPackages',
  'ignoreDependencies',
  'ignoreBinaries',
  'ignoreUnresolvedImports',
  'ignoreMembers',
  'ignoreExports',
  'keepExportTags',
  'usedClassMembers',
  'ignoreCatalogReferences',
  'ignoreDependencyOverrides',
  'framework',
  'plugins',
  'withoutPlugins',
];

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

function changedAt(value: unknown, steps: readonly string[], change: (text: string) => string): unknown {
  if (Array.isArray(value)) return value.map((item) => changedAt(item, steps, change));
  if (steps.length === 0) return typeof value === 'string' ? change(value) : value;
  if (!isJsonObject(value)) return value;
  const isNext = (key: string): boolean => steps[0] === key || (steps[0] === '*' && key !== 'tags');
  const entries = Object.entries(value);
  return Object.fromEntries(
    entries.map(([key, part]) => [key, isNext(key) ? changedAt(part, steps.slice(1), change) : part]),
  );
}

/** The keys that select, from the root, what a key selects from a folder. It may be a package's name or a directory. */
export function workspaceKeysUnder(folder: string, key: string): string[] {
  if (folder === '' || /^[@/]/.test(key)) return [key];
  // The root's config may speak of the same directory, and this spelling keeps the two apart.
  const directory = `./${/[*?{]/.test(key) ? globUnder(folder, key) : join(folder, key)}/`;
  return key.includes('/') || /^\.?$/.test(key) ? [directory] : [directory, key];
}

function workspaceSettingsFromRoot({ folder, isPackage, json }: FolderSettings): JsonObject {
  const under = (key: string): string[] => workspaceKeysUnder(folder, key);
  const written = { ...asObject(asObject(json.workspaces).settings) };
  // For the other packages, this switch would turn their public exports into dead code.
  if (isPackage && json.includeEntryExports === true) {
    written['.'] = { includeEntryExports: true, ...asObject(written['.']) };
  }
  return Object.fromEntries(
    Object.entries(written).flatMap(([key, value]) => {
      const settings = { ...asObject(value), except: stringsOf(asObject(value).except).flatMap(under) };
      return under(key).map((each) => [each, settings]);
    }),
  );
}

/** The same settings, with every path starting at the root. */
export function settingsFromRoot(own: FolderSettings): JsonObject {
  const { folder, isPackage, json } = own;
  if (folder === '') return json;
  const boundaries = asObject(json.boundaries);
  const zones = listOf(boundaries.zones).map((zone) => ({ ...asObject(zone), root: asObject(zone).root ?? '' }));
  let moved: unknown = {
    ...json,
    ...(isPackage && { includeEntryExports: false }),
    ...(zones.length > 0 && { boundaries: { ...boundaries, zones } }),
    workspaces: { ...asObject(json.workspaces), settings: workspaceSettingsFromRoot(own) },
  };
  for (const [move, keys] of PLACES) {
    for (const key of keys) moved = changedAt(moved, key.split('.'), (written) => move(folder, written));
  }
  return asObject(moved);
}

/** A folder that has a config of its own is meant to be analyzed, even if a config above leaves all of it out. */
function withoutHiding(json: JsonObject, folders: readonly string[]): JsonObject {
  const hides = (glob: string): boolean =>
    folders.some((folder) => ['_', '_/_'].every((name) => matchesPath([glob], join(folder, name))));
  const kept = (key: string): [string, string[]] => [key, stringsOf(json[key]).filter((glob) => !hides(glob))];
  return { ...json, ...Object.fromEntries(['ignorePatterns', 'ignoreFindings'].map(kept)) };
}

/** The severities of a folder's config, for a run that another config governs. */
function overridesOf(folder: string, json: JsonObject): unknown[] {
  return [{ files: [globUnder(folder, '**')], rules: json.rules }, ...listOf(json.overrides)];
}

/**
 * One set of settings for the project, from those of its folders, outermost first. The facts of all add up. Severities,
 * limits and gates are those of `leader`.
 */
export function combineSettings(all: readonly FolderSettings[], leader: FolderSettings | undefined): JsonObject {
  if (all.every(({ folder }) => folder === '')) return leader?.json ?? {};
  const isBelow = (inner: string, outer: string): boolean => isInside(inner, outer) && relative(outer, inner) !== '';
  const layers = all.map((own) => {
    const below = all.map(({ folder }) => folder).filter((folder) => isBelow(folder, own.folder));
    return { own, json: withoutHiding(settingsFromRoot(own), below) };
  });
  const leading = layers.find(({ own }) => own === leader)?.json ?? {};
  const gathered = (pick: (json: JsonObject) => unknown): unknown[] => layers.flatMap(({ json }) => listOf(pick(json)));
  const followers = layers.filter(({ own }) => isBelow(own.folder, leader?.folder ?? ''));
  return {
    ...leading,
    ...Object.fromEntries(FACTS.map((key) => [key, gathered((json) => json[key])])),
    overrides: [...listOf(leading.overrides), ...followers.flatMap(({ own, json }) => overridesOf(own.folder, json))],
    resolve: { conditions: [...new Set(gathered((json) => asObject(json.resolve).conditions))] },
    workspaces: {
      patterns: gathered((json) => asObject(json.workspaces).patterns),
      settings: Object.assign({}, ...layers.map(({ json }) => asObject(json.workspaces).settings)),
    },
  };
}
