// A trailing `!` marks a glob as production code, and an ignored name as ignored in production mode only.
import { asObject, isJsonObject, type JsonObject, stringsOf } from '../../project/jsonc.ts';
import { remember } from '../../project/remember.ts';
import { KNIP_RULES } from './knip-rules.ts';
import { listOf, withoutEmpty } from './translation.ts';

export interface KnipMode {
  readonly isProduction: boolean;
  /** A config that marks nothing as production code draws no line between what ships and what does not. */
  readonly marksProduction: boolean;
}

export interface KnipWorkspace {
  /** Settings that the top level of a config has too. */
  readonly shared: JsonObject;
  /** Settings that only a workspace has. */
  readonly own: JsonObject;
  readonly overrides: readonly JsonObject[];
  readonly unsupported: readonly string[];
}

/** `directory` is the workspace's key: empty for the root. */
export function knipWorkspace(written: JsonObject, directory: string, mode: KnipMode): KnipWorkspace {
  const { entry, project, paths, ignore, ignoreFiles, ignoreIssues, includeEntryExports, ...others } = written;
  const { ignoreDependencies, ignoreBinaries, ignoreUnresolved, ignoreMembers, ignoreExportsUsedInFile, ...plugins } =
    others;
  const entries = entriesOf(stringsOf(entry), mode);
  const override = (globs: unknown, types: readonly string[]): JsonObject => ({
    files: globsOf(globs, mode).map((glob) => globIn(directory, glob)),
    rules: Object.fromEntries(types.flatMap((type) => KNIP_RULES.get(type) ?? []).map((rule) => [rule, 'off'])),
  });
  return {
    shared: withoutEmpty({
      ignoreFindings: globsOf(ignore, mode),
      ignoreDependencies: namesOf(ignoreDependencies, mode),
      ignoreBinaries: namesOf(ignoreBinaries, mode),
      ignoreUnresolvedImports: namesOf(ignoreUnresolved, mode),
      ignoreMembers: namesOf(ignoreMembers, mode),
      includeEntryExports,
      ignoreExportsUsedInFile,
    }),
    own: withoutEmpty({
      entry: entries.shipped,
      supportEntry: entries.support,
      tools: toolsOf(plugins),
      defaultEntries: entry === undefined ? undefined : false,
      project: projectOf(stringsOf(project), mode),
      paths,
    }),
    overrides: [
      ...(ignoreFiles === undefined ? [] : [override(ignoreFiles, ['files'])]),
      ...Object.entries(asObject(ignoreIssues)).map(([glob, types]) => override(glob, stringsOf(types))),
    ],
    unsupported: Object.entries(plugins).flatMap((plugin) => (namesOnlyFiles(plugin) ? [] : plugin[0])),
  };
}

export const globIn = (directory: string, glob: string): string =>
  directory === '' ? glob : glob.replace(/^!?/, (mark) => `${mark}${directory}/`);
export const isNegated = (glob: string): boolean => glob.startsWith('!');
const isMarked = (glob: string): boolean => glob.endsWith('!');
const unmarked = (glob: string): string => glob.replace(/!$/, '').replace(/^(!?)\.\//, '$1');

export function globsOf(written: unknown, { isProduction }: KnipMode): string[] {
  return stringsOf(written)
    .filter((glob) => isProduction || !isMarked(glob))
    .map(unmarked);
}

function entriesOf(globs: readonly string[], mode: KnipMode): { shipped: string[]; support: string[] } {
  const exclusions = globsOf(globs.filter(isNegated), mode);
  const listed = (ships: boolean): string[] => {
    const chosen = globs.filter((glob) => !isNegated(glob) && (isMarked(glob) || !mode.marksProduction) === ships);
    return chosen.length > 0 ? [...chosen.map(unmarked), ...exclusions] : [];
  };
  return { shipped: listed(true), support: listed(false) };
}

function projectOf(globs: readonly string[], mode: KnipMode): string[] {
  if (globs.length === 0) return [];
  const { shipped, support } = entriesOf(globs.every(isNegated) ? ['**!', ...globs] : globs, mode);
  if (mode.isProduction) return shipped.length > 0 ? shipped : ['!**'];
  return [...new Set([...shipped, ...support])];
}

/** A name is exact unless it holds a character that makes it an unanchored regular expression. */
function namesOf(written: unknown, mode: KnipMode): string[] {
  const expressions = listOf(written).filter((item) => item instanceof RegExp);
  return [
    ...stringsOf(written)
      .filter((name) => mode.isProduction || !isMarked(name))
      .map((name) => name.replace(/!$/, ''))
      .map((name) => (/[*+\\({^$|]/.test(name) ? `/${name}/` : name)),
    ...expressions.map(({ source, flags }) => `/(?:${source})/${flags.replace(/[^imsu]/g, '')}`),
  ];
}

const NOT_PLUGINS = new Set(['compilers', 'syncCompilers', 'asyncCompilers', 'preprocessor', 'preprocessorOptions']);

/** knip's plugins that have another name here. */
const PLUGIN_NAMES = new Map([
  ['github-actions', 'github-workflows'],
  ['nest', 'nestjs'],
  ['next', 'nextjs'],
  ['osls', 'serverless-framework'],
  ['playwright-ct', 'playwright'],
  ['webdriver-io', 'webdriverio'],
]);

/** A string or a list stands for the plugin's `config`. */
function toolsOf(plugins: JsonObject): JsonObject {
  const tools = new Map<string, Record<'config' | 'entry', string[]>>();
  for (const [key, override] of Object.entries(plugins).filter(([name]) => !NOT_PLUGINS.has(name))) {
    const name = PLUGIN_NAMES.get(key) ?? key;
    const { config, entry } = isJsonObject(override) ? override : { config: override, entry: undefined };
    const files = remember(tools, name, () => ({ config: [], entry: [] }));
    files.config.push(...stringsOf(config).map(unmarked));
    files.entry.push(...stringsOf(entry).map(unmarked));
  }
  return withoutEmpty(Object.fromEntries([...tools].map(([name, files]) => [name, withoutEmpty(files)])));
}

function namesOnlyFiles([key, override]: [string, unknown]): boolean {
  if (NOT_PLUGINS.has(key)) return false;
  if (!isJsonObject(override)) return stringsOf(override).length > 0;
  return Object.keys(override).every((name) => name === 'entry' || name === 'config');
}
