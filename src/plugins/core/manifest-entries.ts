import { compileGlobs } from '../../project/globs.ts';
import { isBuildFolderName } from '../../project/output-sources.ts';
import { isJsonObject, type JsonObject, stringsOf } from '../../project/jsonc.ts';
import { basename, join, relative, toPosix } from '../../project/paths.ts';
import type { PluginContext } from '../plugin.ts';

const API_FIELDS = [
  'main',
  'module',
  'browser',
  'types',
  'typings',
  'exports',
  'source',
  'unpkg',
  'jsdelivr',
  'jsnext:main',
  'react-native',
  'svelte',
  'style',
  'sass',
];
const MAX_CONDITION_DEPTH = 16;
const BUILT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
const NOT_SOURCE = /^(?:tests?|e2e|docs?|examples?)\//;
const TEST_FILE = /\.(?:test|spec|test-d|stories)\.|(?:^|\/)__(?:tests|mocks|fixtures)__\//;

/** Emits what the manifest names. Returns those files, or none if the manifest also names code that cannot be found. */
export function addManifestEntries(context: PluginContext): string[] {
  const { json } = context.workspace.manifest;
  const found = new Set<string>();
  let isComplete = true;
  for (const [field, target] of targetsOf(json)) {
    const paths = target.includes('*')
      ? patternSources(target, context)
      : context.project.sourcesOf(join(context.directory, target));
    const fresh = paths.filter((path) => !found.has(path) && !path.endsWith('package.json'));
    const source = fresh.length > 0 ? context.with({ detail: field }) : context;
    for (const path of fresh) {
      found.add(path);
      source.emit({ type: 'entry', path, role: 'runtime', isPackageApi: !field.endsWith('bin') });
    }
    if (paths.length === 0 && /\.[cm]?js$/.test(target)) isComplete = false;
  }
  return isComplete ? [...found] : [];
}

function targetsOf(json: JsonObject): [field: string, target: string][] {
  const published = isJsonObject(json.publishConfig) ? json.publishConfig : {};
  const fields = [...API_FIELDS, 'bin'].flatMap((field): [string, unknown][] => [
    [field, json[field]],
    [`publishConfig.${field}`, published[field]],
  ]);
  const binDirectory = isJsonObject(json.directories) ? json.directories.bin : undefined;
  if (typeof binDirectory === 'string') fields.push(['directories.bin', `${binDirectory}/*`]);
  return fields.flatMap(([field, value]) =>
    [...new Set(leavesOf(value, 0))].map((target): [string, string] => [field, target]),
  );
}

function leavesOf(value: unknown, depth: number): string[] {
  if (typeof value === 'string') return value === '' ? [] : [toPosix(value)];
  if (typeof value !== 'object' || value === null || depth > MAX_CONDITION_DEPTH) return [];
  return Object.values(value).flatMap((part) => leavesOf(part, depth + 1));
}

/** `"./*": "./*"` exposes only what `files` puts in the package. */
function publishedAmong(paths: string[], { workspace: { manifest, directory } }: PluginContext): string[] {
  const listed = manifest.isPrivate ? [] : stringsOf(manifest.json.files).filter((name) => !name.startsWith('!'));
  const isListed = compileGlobs(
    listed
      .map((name) => join('', `./${name}`))
      .flatMap((name) => [name, `${name}/**`, ...(name.includes('/') ? [] : [`**/${name}`])]),
  );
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
  const sourcesAmong = (paths: readonly string[]): string[] =>
    paths
      .filter(isOwn)
      .filter((path) =>
        starsFor(relative(directory, path), tail).some(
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
  return likely.length > 0 ? likely : sourcesAmong(all.filter((path) => !NOT_SOURCE.test(relative(directory, path))));
}

/** What the star may stand for, if this file is the source: its path without one or more leading folders. */
function starsFor(path: string, tail: string): string[] {
  const stem = path.replace(BUILT_EXTENSION, '');
  const ending = tail.replace(BUILT_EXTENSION, '');
  if (!stem.endsWith(ending)) return [];
  const segments = stem.slice(0, stem.length - ending.length).split('/');
  return segments.slice(1).map((_, index) => segments.slice(index + 1).join('/'));
}

/** `"./internal/*": null` takes a folder out of a wider pattern. */
function hiddenPrefixes(exports: unknown, target: string): string[] {
  if (!isJsonObject(exports)) return [];
  const keys = Object.keys(exports).filter((key) => key.includes('*'));
  const [prefix] = keys.find((key) => leavesOf(exports[key], 0).includes(target))?.split('*') ?? [];
  if (prefix === undefined) return [];
  return keys
    .filter((key) => exports[key] === null && key.startsWith(prefix) && key.endsWith('*'))
    .map((key) => key.slice(prefix.length, -1));
}
