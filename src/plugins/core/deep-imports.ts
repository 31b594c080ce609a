// Without an `exports` map, people can import any file of a package. These are the files that are meant for it.
import { scanRequests } from '../../extract/module/scan-requests.ts';
import { isGlob } from '../../project/globs.ts';
import { isBuildFolderName } from '../../project/output-sources.ts';
import { basename, dirname, join, relative } from '../../project/paths.ts';
import { listedFiles } from '../../project/published.ts';
import { remember } from '../../project/remember.ts';
import { isTestPath } from '../../project/test-paths.ts';
import { findFile, isScript } from '../find-file.ts';
import type { PluginContext } from '../plugin.ts';
import { isToolConfigName } from './conventional-files.ts';

const GUIDES = ['*.{md,mdx,markdown}', '{doc,docs}/**/*.{md,mdx}'];
const HISTORY = /change|history|release|migrat|upgrad/i;
const MAX_GUIDES = 200;
const IMPORTED = /\b(?:from|import|require)[ (]{1,2}['"]([^'"\s]+)['"]/g;
/** With this many of its modules documented, a folder is offered module by module. */
const MIN_DOCUMENTED = 3;
/** What is there is copied or run, and not imported. */
const NOT_IMPORTED = /(?:^|\/)(?:templates?|scaffold\w*|examples?|demos?|docs?|scripts?|source|vendor)(?:\/|$)/;

export function addDeepImports(context: PluginContext, manifestFiles: readonly string[]): void {
  const { name, isPrivate, json } = context.workspace.manifest;
  if (name === undefined || isPrivate || json.exports !== undefined) return;
  if (json.main === undefined && json.files === undefined) return;
  addListedModules(context);
  addDocumentedModules(name, manifestFiles, context);
}

function offer(paths: Iterable<string>, context: PluginContext): void {
  for (const path of paths) {
    const isModule = isScript(path) && !isTestPath(relative(context.directory, path)) && !isToolConfigName(path);
    if (isModule && context.project.workspaceOf(path) === context.workspace)
      context.emit({ type: 'entry', path, role: 'runtime', isPackageApi: true });
  }
}

/** `"files": ["fp.js", "server"]` offers `name/fp` and `name/server`. */
function addListedModules(context: PluginContext): void {
  const { project, directory, workspace } = context;
  const modules = listedFiles(workspace.manifest).filter(
    (name) => name !== '' && !isGlob(name) && !isBuildFolderName(name) && !NOT_IMPORTED.test(name),
  );
  const sources = modules.flatMap((name) => project.sourcesOf(join(directory, name)));
  offer(sources, context.with({ detail: 'files' }));
}

function addDocumentedModules(name: string, manifestFiles: readonly string[], context: PluginContext): void {
  const { project, directory } = context;
  const guides = project.files.match(directory, GUIDES).filter((path) => !HISTORY.test(relative(directory, path)));
  const byFolder = new Map<string, Set<string>>();
  for (const file of guides.slice(0, MAX_GUIDES)) {
    const text = project.readText(file) ?? '';
    for (const [, specifier] of text.includes(`${name}/`) ? text.matchAll(IMPORTED) : []) {
      if (!specifier.startsWith(`${name}/`)) continue;
      const sources = project.sourcesOf(join(directory, `.${specifier.slice(name.length)}`));
      offer(sources, context.with({ file, detail: `imports ${specifier}` }));
      for (const path of sources) remember(byFolder, dirname(moduleNameOf(path)), () => new Set()).add(path);
    }
  }
  for (const [folder, documented] of byFolder) {
    const siblings = project.files
      .under(folder)
      .filter((path) => dirname(moduleNameOf(path)) === folder && !basename(moduleNameOf(path)).startsWith('_'));
    const alike =
      documented.size >= MIN_DOCUMENTED ? siblings : partsOfMain(siblings, documented, manifestFiles, context);
    offer(alike, context.with({ detail: 'lies beside modules that the docs import by path' }));
  }
}

/** Docs that import one part of the main module by its path give an example for all its parts. */
function partsOfMain(
  siblings: readonly string[],
  documented: ReadonlySet<string>,
  manifestFiles: readonly string[],
  { project }: PluginContext,
): string[] {
  const parts = new Set(
    manifestFiles.flatMap((main) =>
      scanRequests(project.readText(main) ?? '').requests.flatMap(({ specifier }) =>
        specifier.startsWith('.') ? (findFile(project.files, join(dirname(main), specifier)) ?? []) : [],
      ),
    ),
  );
  return [...documented].some((path) => parts.has(path)) ? siblings.filter((path) => parts.has(path)) : [];
}

function moduleNameOf(path: string): string {
  return path.replace(/(?:\/index)?\.\w+$/, '');
}
