import { stringsOf } from '../../project/jsonc.ts';
import { twinsOf } from '../../project/module-extensions.ts';
import { isUnbuiltOutput } from '../../project/output-sources.ts';
import { exportTargets } from '../../project/package-exports.ts';
import { packageNameOf } from '../../project/packages.ts';
import { basename, dirname, isOutsideRoot, join } from '../../project/paths.ts';
import type { Workspace } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import type { Resolution } from '../resolution.ts';
import { indexFiles, moduleFiles, type Probe, stylesheetFiles } from './file-candidates.ts';
import { foundFiles, foundPackage, PROVIDED } from './outcomes.ts';
import type { Lookup, Scope } from './scope.ts';

const MODULE_FIELDS = ['source', 'module', 'main', 'browser', 'react-native', 'svelte', 'types', 'typings'];
const STYLE_FIELDS = ['sass', 'less', 'style'];
const INSTALLED_PATH = /(?:^|\/)node_modules\/(.*)/;
const GENERATED_ENDINGS = ['', '.ts', '.tsx', '.js', '.mjs', '.json', '/index.ts', '/index.js'];

/** What the index holds for a path. */
export function findPath(scope: Scope, path: string, lookup: Lookup): Resolution | undefined {
  return foundFiles(filesAt(scope, path, lookup, exactProbe(scope)));
}

/** For a path that must lead somewhere: the index first, then every reason for a file to be absent from it. */
export function resolvePath(scope: Scope, path: string, lookup: Lookup): Resolution | undefined {
  return findPath(scope, path, lookup) ?? recoverPath(scope, path, lookup);
}

export function findDirectory(scope: Scope, directory: string): Resolution | undefined {
  return foundFiles(directoryFiles(scope, directory, exactProbe(scope)));
}

export function recoverPath(scope: Scope, path: string, lookup: Lookup): Resolution | undefined {
  const { project } = scope;
  const installed = INSTALLED_PATH.exec(path)?.[1];
  if (installed !== undefined) {
    const name = packageNameOf(installed);
    return name === undefined ? PROVIDED : foundPackage(name);
  }
  if (isOutsideRoot(path)) return PROVIDED;
  const isIgnored = spellingsOf(path).some((spelling) => project.files.isGitIgnored(spelling));
  if (isIgnored || isUnbuiltOutput(project, path)) {
    return foundFiles(project.sourcesOf(path)) ?? (isIgnored ? findIgnored(scope, path) : undefined) ?? PROVIDED;
  }
  return (
    foundFiles(filesAt(scope, path, lookup, (candidate) => scope.caseFolder.spellingOf(candidate))) ??
    explainByDisk(scope, path)
  );
}

/** The sources of what a manifest names outside `exports`. */
export function mainFiles(scope: Scope, workspace: Workspace, lookup: Lookup): string[] {
  const { json } = workspace.manifest;
  const named = (fields: readonly string[]): string[] => fields.flatMap((field) => stringsOf(json[field]));
  const styles = lookup === 'stylesheet' ? named(STYLE_FIELDS) : [];
  return targetFiles(scope, workspace, styles.length > 0 ? styles : named(MODULE_FIELDS));
}

/** The sources of paths that are written in a manifest. */
export function targetFiles(scope: Scope, workspace: Workspace, targets: readonly string[]): string[] {
  const probe = exactProbe(scope);
  const files = targets.flatMap((target) => {
    const path = join(workspace.directory, target);
    return remember(scope.manifestFiles, path, () => [
      ...scope.project.sourcesOf(path),
      ...moduleFiles(asAnyImporter(scope), path, probe),
    ]);
  });
  return [...new Set(files)];
}

/** What is remembered for all importers must not depend on which of them asked first. */
export function asAnyImporter(scope: Scope): Scope {
  return { ...scope, extension: '' };
}

function exactProbe({ project: { files } }: Scope): Probe {
  return (path) => (files.has(path) ? path : undefined);
}

function filesAt(scope: Scope, path: string, lookup: Lookup, probe: Probe): string[] {
  if (lookup === 'folder') return [...scope.project.files.under(path)];
  const styles = lookup === 'stylesheet' ? stylesheetFiles(scope, path, probe) : [];
  if (styles.length > 0) return styles;
  const files = moduleFiles(scope, path, probe);
  // `a.d.ts` may describe `a/index.js`.
  if (lookup === 'file' || files.some((file) => !file.endsWith('.d.ts'))) return files;
  return [...directoryFiles(scope, path, probe), ...files];
}

function directoryFiles(scope: Scope, directory: string, probe: Probe): string[] {
  const workspace = scope.project.workspaceOf(directory);
  if (workspace.directory !== directory) return indexFiles(scope, directory, probe);
  const { json } = workspace.manifest;
  const main = mainFiles(scope, workspace, 'module');
  const isComplete = main.length > 0 && typeof json.main === 'string';
  const files = isComplete ? main : [...new Set([...main, ...indexFiles(scope, directory, probe)])];
  return files.length > 0 ? files : targetFiles(scope, workspace, exportTargets(json.exports, '.'));
}

function spellingsOf(path: string): string[] {
  const twins = twinsOf(path);
  return twins.length > 0 ? [path, ...twins] : GENERATED_ENDINGS.map((ending) => path + ending);
}

function findIgnored(scope: Scope, path: string): Resolution | undefined {
  const { files, source } = scope.project;
  const directory = dirname(path);
  if (!files.hasDirectory(directory) && source.typeOf(directory) !== 'directory') return undefined;
  if (!existsAs(scope, path)) return undefined;
  const file = scope.disk.resolve(directory, `./${basename(path)}`);
  return foundFiles(stringsOf(file));
}

/** Links, and packages whose entry is not built, are there although the index has no file for them. */
function explainByDisk(scope: Scope, path: string): Resolution | undefined {
  const { project } = scope;
  const { files } = project;
  const linked = foundFiles(
    filesAt(scope, path, 'module', (candidate) => exactProbe(scope)(files.followLinks(candidate))),
  );
  if (linked) return linked;
  if (files.hasDirectory(path)) {
    const { directory, manifest } = project.workspaceOf(path);
    const hasEntry = manifest.isBroken || [...MODULE_FIELDS, 'exports'].some((field) => field in manifest.json);
    return directory === path && hasEntry ? PROVIDED : undefined;
  }
  return existsAs(scope, path) ? PROVIDED : undefined;
}

function existsAs({ project: { source } }: Scope, path: string): boolean {
  return [...spellingsOf(path), `${path}.d.ts`].some((spelling) => source.typeOf(spelling) !== undefined);
}
