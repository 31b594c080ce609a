import { splitGlob } from './globs.ts';
import { stringsOf } from './jsonc.ts';
import { COMPONENT_EXTENSIONS, SCRIPT_EXTENSIONS, twinsOf } from './module-extensions.ts';
import { ancestorsOf, childOf, dirname, extension, isInside, join, relative } from './paths.ts';
import type { FileIndex, Project, TsConfig } from './project.ts';

const OUTPUT_FOLDER = /^\.?(?:dist|build|lib|out|output|esm?|cjs|umd|types|typings|compiled|release)(?:[-_.]\w+)?$/;
const FORMAT_FOLDER =
  /^(?:f?esm?\d*|es-?next|[cm]js|umd|iife|commonjs|module|modern|legacy|types?|typings|typescript|dts|node|browser|dev|prod|development|production|src|lib)$/;
const BUILT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
/** `.js`, `.{js,ts}` and `{.ts,.js}` */
const BUILT_GLOB_ENDING = /\.[cm]?js$|\.?\{[\w.,]*\b[cm]?js\b[\w.,]*\}$/;
/** `vue.esm-bundler.js`, `core.cjs.prod.js`, `index.min.js` */
const FORMAT_INFIX =
  /(?:[.-](?:esm?|[cm]js|umd|iife|module|modern|min|prod|production|dev|development|global|browser|bundler?|node))+$/;
const SOURCE_EXTENSIONS = [...SCRIPT_EXTENSIONS, ...COMPONENT_EXTENSIONS, '.d.ts'];
const STYLE_SOURCE_EXTENSIONS = ['.css', '.scss', '.sass', '.less'];
const SOURCE_FOLDERS = ['src', 'source', 'lib', 'src/lib', ''];

/** See `Project.sourcesOf`. */
export function sourcesBehind(project: Project, written: string): string[] {
  const { files } = project;
  const path = files.followLinks(written);
  // Committed output has sources too.
  if (files.has(path)) return [path, ...throughTsConfigs(project, path).filter((source) => source !== path)];
  const own = twinsOf(path).find((twin) => files.has(twin)) ?? findModule(files, path);
  if (own !== undefined) return [own];
  const mapped = throughTsConfigs(project, path);
  return mapped.length > 0 ? mapped : byConvention(project, path);
}

/**
 * The globs for the sources of what a glob matches in build output: `src/jobs/*.ts` for `dist/jobs/*.js`.
 * None for a glob over all the output, which tells nothing about any one source.
 */
export function sourceGlobsOf(project: Project, glob: string): string[] {
  const { base, rest } = splitGlob(glob);
  const stem = rest.replace(BUILT_GLOB_ENDING, '');
  if (stem === rest) return [];
  const { directory } = project.workspaceOf(base);
  const [top = ''] = relative(directory, base).split('/');
  const builds = project.tsconfigsNear(directory).flatMap((config) => {
    const { outDir, rootDir } = config;
    if (outDir === undefined || outDir === directory || !isInside(base, outDir)) return [];
    return { output: outDir, roots: rootDir === undefined ? inferredRoots(project.files, config) : [rootDir] };
  });
  if (OUTPUT_FOLDER.test(top) && !project.files.hasDirectory(childOf(directory, top)))
    builds.push({ output: childOf(directory, top), roots: SOURCE_FOLDERS.map((folder) => join(directory, folder)) });
  for (const { output, roots } of builds) {
    if (base === output && !/\w/.test(stem)) return [];
    const folder = roots
      .map((root) => join(root, relative(output, base)))
      .find((path) => project.files.hasDirectory(path));
    if (folder !== undefined)
      return [childOf(folder, `${stem}.{${SCRIPT_EXTENSIONS.map((each) => each.slice(1)).join(',')}}`)];
  }
  return [];
}

/** Whether a path lies in a folder that a build would create. */
export function isUnbuiltOutput(project: Project, path: string): boolean {
  const { directory } = project.workspaceOf(path);
  const [folder = ''] = relative(directory, path).split('/');
  const outputs = project.tsconfigsNear(directory).flatMap(outputDirectoriesOf);
  if (
    /^\.?(?:dist|build|out|output)(?:[-_.]\w+)?$/.test(folder) ||
    (OUTPUT_FOLDER.test(folder) && byConvention(project, path).length > 0)
  ) {
    outputs.push(childOf(directory, folder));
  }
  return outputs.some((output) => isInside(path, output) && !project.files.hasDirectory(output));
}

/** Whether builds name folders so, as `dist` or `esm`, with no folder of that name among the sources. */
export function isBuildFolderName(name: string): boolean {
  return OUTPUT_FOLDER.test(name) || FORMAT_FOLDER.test(name);
}

function outputDirectoriesOf(config: TsConfig): string[] {
  return [config.outDir, config.declarationDir].filter((directory) => directory !== undefined);
}

function throughTsConfigs(project: Project, path: string): string[] {
  const { directory } = project.workspaceOf(path);
  for (const config of project.tsconfigsNear(directory)) {
    const output = outputDirectoriesOf(config).find(
      (candidate) => candidate !== directory && isInside(path, candidate),
    );
    if (output === undefined) continue;
    const roots = config.rootDir === undefined ? inferredRoots(project.files, config) : [config.rootDir];
    const source = firstSource(project.files, roots, relative(output, path));
    if (source !== undefined) return [source];
  }
  return [];
}

/** Without `rootDir`, the output mirrors the directory that all the inputs share. */
function inferredRoots(files: FileIndex, config: TsConfig): string[] {
  const directory = dirname(config.path);
  const isInput = (path: string): boolean => /(?<!\.d)\.[cm]?tsx?$/.test(path) && config.includes(path);
  const candidates = files.under(directory);
  const [first, last] = [candidates.find(isInput), candidates.findLast(isInput)];
  const shared = first && last && ancestorsOf(dirname(first)).find((ancestor) => isInside(last, ancestor));
  return [...(shared === undefined ? [] : [shared]), childOf(directory, 'src'), directory];
}

function byConvention(project: Project, path: string): string[] {
  const { directory, manifest } = project.workspaceOf(path);
  const segments = relative(directory, path).split('/');
  const isInOutput = OUTPUT_FOLDER.test(segments[0] ?? '');
  // A build may also write beside the manifest: `index.js` from `src/index.ts`.
  const roots = (isInOutput ? SOURCE_FOLDERS : ['src']).map((folder) => join(directory, folder));
  const ownName = manifest.name?.split('/').at(-1);
  for (let skipped = isInOutput ? 1 : 0; skipped <= segments.length; skipped++) {
    const rest = segments.slice(skipped).join('/');
    for (const spelling of sourceSpellings(rest, ownName)) {
      const source = firstSource(project.files, roots, spelling);
      if (source !== undefined) return [source];
    }
    if (!FORMAT_FOLDER.test(segments[skipped] ?? '')) break;
  }
  // Each entry may have its own folder of formats: `dist/server/esm/a.js`.
  const withoutFormats = segments.slice(1).filter((segment) => !FORMAT_FOLDER.test(segment));
  return isInOutput ? stringsOf(firstSource(project.files, roots, withoutFormats.join('/'))) : [];
}

function sourceSpellings(built: string, packageName: string | undefined): string[] {
  if (!BUILT_EXTENSION.test(built)) return [built || 'index'];
  const bare = built.replace(BUILT_EXTENSION, '').replace(FORMAT_INFIX, '');
  return bare === packageName ? [built, bare, 'index'] : [built, bare];
}

function firstSource(files: FileIndex, roots: readonly string[], built: string): string | undefined {
  for (const root of roots) {
    const path = join(root, built);
    if (!files.hasDirectory(dirname(path))) continue;
    const source =
      twinsOf(path).find((twin) => files.has(twin)) ??
      (files.has(path) && !path.endsWith('.d.ts') ? path : findRebuilt(files, path));
    if (source !== undefined) return source;
  }
  return undefined;
}

function findRebuilt(files: FileIndex, path: string): string | undefined {
  if (extension(path) === '.css') return withExtension(files, path.slice(0, -'.css'.length), STYLE_SOURCE_EXTENSIONS);
  const stem = path.replace(BUILT_EXTENSION, '');
  // `Button.vue.d.ts` and `Button.vue.js` come from `Button.vue`.
  return COMPONENT_EXTENSIONS.includes(extension(stem)) && files.has(stem) ? stem : findModule(files, stem);
}

function findModule(files: FileIndex, stem: string): string | undefined {
  return (
    withExtension(files, stem, SOURCE_EXTENSIONS) ??
    (files.hasDirectory(stem) ? withExtension(files, childOf(stem, 'index'), SOURCE_EXTENSIONS) : undefined)
  );
}

function withExtension(files: FileIndex, stem: string, extensions: readonly string[]): string | undefined {
  const suffix = extensions.find((candidate) => files.has(stem + candidate));
  return suffix === undefined ? undefined : stem + suffix;
}
