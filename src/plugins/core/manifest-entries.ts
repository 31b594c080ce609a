import { isJsonObject, type JsonObject } from '../../project/jsonc.ts';
import { isBuildFolderName } from '../../project/output-sources.ts';
import { leavesOf } from '../../project/package-exports.ts';
import { basename, join, relative } from '../../project/paths.ts';
import { compileListedFiles, manifestTargets } from '../../project/published.ts';
import type { PluginContext } from '../plugin.ts';
import { isToolConfigName } from './conventional-files.ts';

const CATCH_ALL = /^\.\/(?:\*(?:\.\w+)?)?$/;
const DECLARATIONS = /\.d\.[cm]?ts$/;
const BUILT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
const SOURCE_FOLDERS = ['src', 'source'];
const NOT_SOURCE = /^(?:tests?|e2e|docs?|examples?|scripts|bench\w*)\//;
const TEST_FILE = /\.(?:test|spec|test-d|stories)\.|(?:^|\/)__(?:tests|mocks|fixtures)__\//;

/**
 * Emits what the manifest names. Returns those files, or none if the manifest also names code that cannot be found.
 * `isInternal` says that all the package's users are in the project.
 */
export function addManifestEntries(context: PluginContext, isInternal: boolean): string[] {
  const { json } = context.workspace.manifest;
  const found = new Set<string>();
  let isComplete = true;
  for (const [field, target] of manifestTargets(isInternal ? withoutCatchAll(json) : json)) {
    const paths = target.includes('*') ? patternSources(target, context) : targetSources(target, context);
    const fresh = paths.filter((path) => !found.has(path) && !path.endsWith('package.json'));
    const source = fresh.length > 0 ? context.with({ detail: field }) : context;
    for (const path of fresh) {
      found.add(path);
      source.emit({ type: 'entry', path, role: 'runtime', isPackageApi: !field.endsWith('bin') });
    }
    if (paths.length === 0 && /\.[cm]?js$/.test(target)) isComplete = false;
  }
  if (found.size > 0 || json.files !== undefined) addDefaultMain(context);
  addBrowserifyTransforms(context);
  return isComplete ? [...found] : [];
}

/** Node loads `index.js` whatever else the manifest names. */
function addDefaultMain(context: PluginContext): void {
  const { json } = context.workspace.manifest;
  if (json.main !== undefined || json.exports !== undefined) return;
  const index = join(context.directory, 'index');
  for (const path of [`${index}.js`, `${index}.ts`].filter((each) => context.project.files.has(each)))
    context.with({ detail: 'default main' }).emit({ type: 'entry', path, role: 'runtime', isPackageApi: true });
}

/** Whoever bundles the package with Browserify runs these. */
function addBrowserifyTransforms(context: PluginContext): void {
  const { browserify } = context.workspace.manifest.json;
  if (browserify !== undefined)
    context.implied(context.value(browserify).get('transform').names().strings(), 'runtime');
}

/** `"./*": "./src/*"` lets the other workspaces import any file, and says nothing of which they do. */
function withoutCatchAll(json: JsonObject): JsonObject {
  if (!isJsonObject(json.exports)) return json;
  return { ...json, exports: Object.fromEntries(Object.entries(json.exports).filter(([key]) => !CATCH_ALL.test(key))) };
}

function targetSources(target: string, context: PluginContext): string[] {
  const sources = context.project.sourcesOf(join(context.directory, target));
  const isCopied = DECLARATIONS.test(target) && !sources.some((path) => /\.[cm]?tsx?$/.test(path));
  return isCopied ? [...sources, ...handWrittenTypings(target, context)] : sources;
}

/** Typings that no TypeScript source yields are copied by the build: `types/My.Lib.d.ts` to `dist/my-lib.d.ts`. */
function handWrittenTypings(target: string, { project, directory, workspace }: PluginContext): string[] {
  const nameOf = (path: string): string => basename(path).replace(DECLARATIONS, '').replaceAll(/\W/g, '').toLowerCase();
  const depthOf = (path: string): number => path.split('/').length;
  const namesakes = project.files
    .under(directory)
    .filter((path) => DECLARATIONS.test(path) && nameOf(path) === nameOf(target))
    .filter((path) => project.workspaceOf(path) === workspace && !NOT_SOURCE.test(relative(directory, path)));
  const least = namesakes.reduce((depth, path) => Math.min(depth, depthOf(path)), Infinity);
  return namesakes.filter((path) => depthOf(path) === least);
}

/** `"./*": "./*"` exposes only what `files` puts in the package. */
function publishedAmong(paths: string[], { workspace: { manifest, directory } }: PluginContext): string[] {
  const isListed = compileListedFiles(manifest);
  const published = paths.filter((path) => isListed(relative(directory, path)));
  return published.length > 0 ? published : paths;
}

/** The `*` of an export pattern spans directories, and the pattern may point into output that is not built. */
function patternSources(target: string, context: PluginContext): string[] {
  const { project, directory, workspace } = context;
  const pattern = join(directory, target);
  const [head, tail] = [pattern.slice(0, pattern.indexOf('*')), pattern.slice(pattern.lastIndexOf('*') + 1)];
  const hidden = hiddenPrefixes(workspace.manifest.json.exports, target);
  const isExposed = (star: string): boolean => !hidden.some((prefix) => star.startsWith(prefix));
  const isOwn = (path: string): boolean =>
    !TEST_FILE.test(relative(directory, path)) && project.workspaceOf(path) === workspace;
  const folder = head.slice(0, Math.max(head.lastIndexOf('/'), 0));
  const direct = project.files
    .under(folder)
    .filter((path) => path.startsWith(head) && path.endsWith(tail) && isOwn(path));
  if (direct.length > 0) return publishedAmong(direct, context).filter((path) => isExposed(path.slice(head.length)));
  const hasSourceFolder = SOURCE_FOLDERS.some((name) => project.files.hasDirectory(join(directory, name)));
  const sourcesAmong = (paths: readonly string[]): string[] =>
    paths
      .filter(isOwn)
      .filter((path) =>
        starsFor(relative(directory, path), tail, hasSourceFolder).some(
          (star) => isExposed(star) && project.sourcesOf(head + star + tail).includes(path),
        ),
      );
  // `dist/icons/*` nearly always comes from a folder named `icons`, which spares trying every file.
  const all = project.files.under(directory);
  const namesake = `/${basename(folder)}/`;
  const mirrored = isBuildFolderName(basename(folder))
    ? []
    : all.filter((path) => path.includes(namesake, directory.length));
  const likely = sourcesAmong(mirrored);
  const isSource = (path: string): boolean => !NOT_SOURCE.test(relative(directory, path)) && !isToolConfigName(path);
  return likely.length > 0 ? likely : sourcesAmong(all.filter(isSource));
}

/** What the star may stand for, if this file is the source: its path without leading folders, or all of it. */
function starsFor(path: string, tail: string, hasSourceFolder: boolean): string[] {
  const stem = path.replace(BUILT_EXTENSION, '');
  const ending = tail.replace(BUILT_EXTENSION, '');
  if (!stem.endsWith(ending)) return [];
  const segments = stem.slice(0, stem.length - ending.length).split('/');
  return segments.map((_, index) => segments.slice(index).join('/')).slice(hasSourceFolder ? 1 : 0);
}

/** `"./internal/*": null` takes a folder out of a wider pattern. */
function hiddenPrefixes(exports: unknown, target: string): string[] {
  if (!isJsonObject(exports)) return [];
  const keys = Object.keys(exports).filter((key) => key.includes('*'));
  const [prefix] = keys.find((key) => leavesOf(exports[key]).includes(target))?.split('*') ?? [];
  if (prefix === undefined) return [];
  return keys
    .filter((key) => exports[key] === null && key.startsWith(prefix) && key.endsWith('*'))
    .map((key) => key.slice(prefix.length, -1));
}
