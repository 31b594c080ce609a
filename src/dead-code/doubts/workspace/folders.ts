// How much of each folder is reached.
import { isCodeFile } from '../../../extract/file-kinds.ts';
import { isDeclarationFile } from '../../../extract/syntax/language.ts';
import { Reach } from '../../../graph/marks.ts';
import type { Module } from '../../../graph/module.ts';
import { basename, dirname } from '../../../project/paths.ts';
import type { Workspace } from '../../../project/project.ts';
import { remember } from '../../../project/remember.ts';
import { isTestPath } from '../../../project/test-paths.ts';
import type { Inquiry } from '../doubt.ts';

/** A folder and the code below it, at any depth. */
export interface Folder {
  readonly path: string;
  readonly workspace: Workspace;
  readonly parent: Folder | undefined;
  /** The number of files in use. A test beside the sources says nothing of them, and is left out. */
  live: number;
  readonly unreached: Module[];
}

export interface Folders {
  readonly byPath: ReadonlyMap<string, Folder>;
  /** By name. */
  readonly withUnreached: ReadonlyMap<string, readonly Folder[]>;
}

/** Whether nothing loads a file. One that only the compiler includes, for a `declare module` in it, is not loaded. */
export function isUnreached(module: Module, { reachability }: Inquiry): boolean {
  const reach = reachability.reachOf(module);
  if (reach !== Reach.Support) return reach > Reach.Kept;
  const { marks } = reachability;
  const isAmbient = marks.causeOf(module.body) < 0 && marks.rootOf(module.body)?.entry === undefined;
  return isAmbient && module.facts.exports.length > 0 && !isDeclarationFile(module.path);
}

/** For `inquiry.shared`. */
export function findFolders(inquiry: Inquiry): Folders {
  const { reachability, exemptions } = inquiry;
  const { project } = inquiry.context;
  const byPath = new Map<string, Folder>();
  const folderAt = (path: string): Folder =>
    remember(byPath, path, () => ({
      path,
      workspace: project.workspaceOf(`${path}/package.json`.replace(/^\//, '')),
      parent: path === '' ? undefined : folderAt(dirname(path)),
      live: 0,
      unreached: [],
    }));
  for (const module of reachability.graph.sources.filter(({ path }) => isCodeFile(path))) {
    const reach = reachability.reachOf(module);
    const isLeftOut = isUnreached(module, inquiry);
    if (isLeftOut && exemptions.has(module)) continue;
    for (let folder: Folder | undefined = folderAt(dirname(module.path)); folder; folder = folder.parent) {
      if (isLeftOut) folder.unreached.push(module);
      else if (reach !== Reach.Test || isTestPath(`${folder.path}/`)) folder.live++;
    }
  }
  const withUnreached = new Map<string, Folder[]>();
  for (const folder of byPath.values()) {
    if (folder.unreached.length > 0) remember(withUnreached, basename(folder.path), () => []).push(folder);
  }
  return { byPath, withUnreached };
}

/** The outermost folder of a file's workspace that holds the file, and no code that is in use. */
export function unenteredFolderOf({ path, workspace }: Module, inquiry: Inquiry): Folder | undefined {
  let outermost: Folder | undefined;
  let folder = inquiry.shared(findFolders).byPath.get(dirname(path));
  for (; folder?.live === 0 && folder.path !== workspace.directory; folder = folder.parent) outermost = folder;
  return outermost;
}
