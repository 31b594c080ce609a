// What a manifest offers to the package's users: https://docs.npmjs.com/cli/configuring-npm/package-json
import { compileGlobs, type PathTest } from './globs.ts';
import { isJsonObject, type JsonObject, stringsOf } from './jsonc.ts';
import { leavesOf } from './package-exports.ts';
import { isInside, join, relative, toPosix } from './paths.ts';
import type { Manifest, Workspace } from './project.ts';

const TARGET_FIELDS = [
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
  'umd:main',
  'es2015',
  'esnext',
  'react-native',
  'svelte',
  'style',
  'sass',
  'bin',
];

/** The paths and patterns that a manifest names, as written, each with its field. */
export function manifestTargets(json: JsonObject): [field: string, target: string][] {
  const published = isJsonObject(json.publishConfig) ? json.publishConfig : {};
  const fields = TARGET_FIELDS.flatMap((field): [string, unknown][] => [
    [field, json[field]],
    [`publishConfig.${field}`, published[field]],
  ]);
  const binDirectory = isJsonObject(json.directories) ? json.directories.bin : undefined;
  if (typeof binDirectory === 'string') fields.push(['directories.bin', `${binDirectory}/*`]);
  // A pattern there only redirects lookups, as `"*": ["dist/*"]` does.
  fields.push(['typesVersions', leavesOf(json.typesVersions).filter((target) => !target.includes('*'))]);
  return fields.flatMap(([field, value]) =>
    leavesOf(value).flatMap((target): [string, string][] => (target === '' ? [] : [[field, toPosix(target)]])),
  );
}

/** The items of `files`, relative to the package. */
export function listedFiles({ isPrivate, json }: Manifest): string[] {
  const names = isPrivate ? [] : stringsOf(json.files).filter((name) => !name.startsWith('!'));
  return names.map((name) => join('', `./${name}`));
}

/** Tests a path that is relative to the package. */
export function compileListedFiles(manifest: Manifest): PathTest {
  return compileGlobs(
    listedFiles(manifest).flatMap((name) => [name, `${name}/**`, ...(name.includes('/') ? [] : [`**/${name}`])]),
  );
}

/** Whether what a build writes to this file or folder goes into the package. */
export function isPublishedOutput({ directory, manifest }: Workspace, path: string): boolean {
  if (manifest.isPrivate || path === directory || !isInside(path, directory)) return false;
  const local = relative(directory, path);
  const listed = listedFiles(manifest);
  if (listed.length > 0) return listed.some((name) => isInside(name, local)) || compileListedFiles(manifest)(local);
  // Without `files`, only what lies with the manifest's targets is surely meant for users.
  const [top] = local.split('/');
  return manifestTargets(manifest.json).some(([, target]) => isInside(join('', target), top));
}
