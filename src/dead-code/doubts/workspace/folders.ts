// How much of each folder is reached.
import { isCodeFile } from '../../../extract/file-kinds.ts';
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

/** For `inquiry.shared`. */
export function findFolders({ context: { project }, reachability, exemptions }: Inquiry): Folders {
  const byPath = new Map<string, Folder>();
  const folderAt = (path: string): Folder =>
    remember(byPath, path, () => ({
      path,
      workspace: project.workspaceOf(`${path}/package.json`.replace(/^\//, '')),
      parent: path === '' ? undefined : folderAt(dirname(path)),
      live: 0,
      unreached: [],
    }));
  for (const module of reachability.graph.sources) {
    if (!isCodeFile(module.path)) continue;
    const reach = reachability.reachOf(module);
    const isUnreached = reach > Reach.Kept;
    if (isUnreached && exemptions.has(module)) continue;
    for (let folder: Folder | undefined = folderAt(dirname(module.path)); folder; folder = folder.parent) {
      if (isUnreached) folder.unreached.push(module);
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
