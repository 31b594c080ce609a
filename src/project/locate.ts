// From the paths that a user names to the project that they lie in. All paths here are absolute.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { type Diagnostic, UserError } from '../findings/diagnostic.ts';
import { createDataFileReader } from './data-file.ts';
import { pathFrom, pathWithin } from './disk-paths.ts';
import { diskSource } from './disk-source.ts';
import { createManifest } from './manifest.ts';
import { createTextReader } from './read-text.ts';
import type { Scope } from './scope.ts';
import { isWalked } from './walk.ts';
import { declarationsOf, listsWorkspace, onlySetsModuleType } from './workspaces.ts';

export interface Location {
  /** With links resolved. */
  readonly root: string;
  /** Undefined for all of the project. */
  readonly scope?: Scope;
  /** Set when the root is analyzed alone, though it lies in this project. */
  readonly projectAbove?: string;
}

/** What coppice's own config in a folder says about the layout. */
export interface ConfigProbe {
  hasConfig(folder: string): boolean;
  workspacePatterns(folder: string): readonly string[];
}

/** Where no `package.json` is, these mark the top of a project. */
const OTHER_MANIFESTS = ['deno.json', 'deno.jsonc', 'tsconfig.json', 'jsconfig.json'];

function ignore(): void {}

/** The analysis reports a file that is broken. */
function dataFilesIn(folder: string): ReturnType<typeof createDataFileReader> {
  return createDataFileReader(createTextReader(diskSource(folder), ignore), ignore);
}

/** A folder and those above it, up to the top of its repository. */
function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let at = folder; at !== dirname(at) && !existsSync(join(at, '.git')); at = dirname(at)) {
    folders.push(dirname(at));
  }
  return folders;
}

function isPackage(folder: string): boolean {
  if (!existsSync(join(folder, 'package.json'))) return existsSync(join(folder, 'pnpm-workspace.yaml'));
  return !onlySetsModuleType(dataFilesIn(folder)('package.json', '') ?? {});
}

function lists(folder: string, member: string, probe: ConfigProbe): boolean {
  const read = dataFilesIn(folder);
  const has = (name: string): boolean => existsSync(join(folder, name));
  const manifest = createManifest('package.json', has('package.json') ? read('package.json', '') : {});
  const declarations = declarationsOf({ directory: '', manifest }, { has }, read);
  return listsWorkspace(declarations, probe.workspacePatterns(folder), pathFrom(folder, member));
}

/** The nearest manifest, and then each workspace root that lists it. */
function projectAround(folder: string, probe: ConfigProbe): string | undefined {
  const folders = foldersUpFrom(folder);
  const hasAny = (names: readonly string[]) => (each: string) => names.some((name) => existsSync(join(each, name)));
  const nearest =
    folders.find(isPackage) ??
    folders.findLast(hasAny(['package.json'])) ??
    folders.find(probe.hasConfig) ??
    folders.find(hasAny(OTHER_MANIFESTS));
  if (nearest === undefined) return undefined;
  const members = [nearest];
  for (const outer of folders.slice(folders.indexOf(nearest) + 1)) {
    if (members.some((member) => lists(outer, member, probe))) members.push(outer);
  }
  return members.at(-1);
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

function realPathOf(typed: string, cwd: string, mayBeGone = false): string {
  const path = resolve(cwd, typed);
  let existing = path;
  while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  if (existing === path || mayBeGone) return join(realpathSync(existing), relative(existing, path));
  const advice = /[*?{]/.test(typed) ? ' For a glob, use --file.' : '';
  throw new UserError(`The path "${typed}" does not exist.${advice}`);
}

function holds(folder: string, path: string): boolean {
  return pathWithin(folder, path) !== undefined;
}

/** The project that a folder is a part of. One that the project's walk leaves out, as git does, is no part of it. */
function ownerOf(folder: string, probe: ConfigProbe): string | undefined {
  const project = projectAround(folder, probe);
  if (project === undefined || isWalked(diskSource(project), pathFrom(project, folder))) return project;
  return foldersUpFrom(folder).find((each) => each !== project && holds(project, each) && isPackage(each));
}

function scopeOf(root: string, targets: readonly string[]): Scope | undefined {
  if (targets.includes(root)) return undefined;
  const paths = targets.map((target) => pathFrom(root, target));
  const [first] = targets;
  const isHome = (folder: string): boolean => isPackage(folder) && targets.every((target) => holds(folder, target));
  const home = foldersUpFrom(first).find((folder) => holds(root, folder) && isHome(folder)) ?? root;
  return { paths, base: targets.length === 1 && isFolder(first) ? paths[0] : '', home: pathFrom(root, home) };
}

/** A folder as a project of its own, whatever lies above it. */
export function locateAlone(typed: string, cwd: string, probe: ConfigProbe): Location {
  const root = realPathOf(typed, cwd);
  if (!isFolder(root)) throw new UserError(`The root "${typed}" is not a directory.`);
  const project = projectAround(root, probe);
  return { root, projectAbove: project === root ? undefined : project };
}

/** The project that holds the paths, or the working directory when there are none. */
export function locate(typed: readonly string[], cwd: string, probe: ConfigProbe, mayBeGone = false): Location {
  const named = new Map((typed.length > 0 ? typed : ['.']).map((each) => [realPathOf(each, cwd, mayBeGone), each]));
  const targets = [...named.keys()];
  const folders = new Set(targets.map((target) => (isFolder(target) ? target : dirname(target))));
  const owners = [...folders].map((folder) => (named.has(folder) ? ownerOf : projectAround)(folder, probe));
  if (owners[0] === undefined && targets.length === 1 && folders.has(targets[0])) {
    return locateAlone(targets[0], cwd, probe);
  }
  // A package that no workspace lists, such as an example, is still analyzed with the project around it.
  const projects = owners.filter((owner) => owner !== undefined);
  // With no project, the working directory stands for one, but not for a path that does not start there.
  const here = typed.some((each) => isAbsolute(each)) ? [] : [realpathSync(cwd)];
  const candidates = projects.length > 0 ? projects : [...here, ...folders];
  const root = candidates.find((candidate) => targets.every((target) => holds(candidate, target)));
  if (root !== undefined) return { root, scope: scopeOf(root, targets) };
  const outermost = (projects.length > 0 ? projects : [...folders]).reduce((a, b) => (holds(b, a) ? b : a));
  const [inside, outside] = [true, false].map((is) => named.get(targets.find((at) => holds(outermost, at) === is)!));
  throw new UserError(`"${inside}" and "${outside}" are not in one project. Run coppice once for each.`);
}

export function warningsAbout({ root, projectAbove }: Location): Diagnostic[] {
  if (projectAbove === undefined) return [];
  const message = `"${pathFrom(projectAbove, root)}" is analyzed alone, though it lies in the project at ${projectAbove}. What only the rest of that project uses will look unused.`;
  return [{ code: 'project-above', level: 'warning', message }];
}

/** Where the paths of machine formats start. */
export function baseFolderOf({ root, scope }: Pick<Location, 'root' | 'scope'>): string {
  return join(root, scope?.base ?? '');
}
