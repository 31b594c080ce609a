import { ancestorsOf, childOf, dirname } from '../project/paths.ts';
import type { DirectoryEntry, FileSource } from '../project/project.ts';

/** A source with an editor's unsaved buffers laid over it. A buffer's file and folders need not exist. */
export function overlaySource(base: FileSource, buffers: ReadonlyMap<string, string>): FileSource {
  const unsavedIn = (directory: string): Map<string, DirectoryEntry> => {
    const prefix = childOf(directory, '');
    const entries = new Map<string, DirectoryEntry>();
    for (const path of buffers.keys()) {
      if (!path.startsWith(prefix)) continue;
      const [name, below] = path.slice(prefix.length).split('/', 2);
      entries.set(name, { name, type: below === undefined ? 'file' : 'directory' });
    }
    return entries;
  };
  const holdsBuffer = (directory: string): boolean =>
    [...buffers.keys()].some((path) => ancestorsOf(dirname(path)).includes(directory));
  return {
    readDirectory(directory) {
      const unsaved = unsavedIn(directory);
      if (unsaved.size === 0) return base.readDirectory(directory);
      const saved = base.typeOf(directory) === 'directory' ? base.readDirectory(directory) : [];
      for (const { name } of saved) unsaved.delete(name);
      return [...saved, ...unsaved.values()];
    },
    readBytes: (path) => (buffers.has(path) ? Buffer.from(buffers.get(path)!) : base.readBytes(path)),
    typeOf: (path) =>
      buffers.has(path) ? 'file' : (base.typeOf(path) ?? (holdsBuffer(path) ? 'directory' : undefined)),
    realPath: (path) => base.realPath(path) ?? (buffers.has(path) ? path : undefined),
    isTracked: (path, isDirectory) => base.isTracked?.(path, isDirectory) ?? false,
    isOnDisk: (path) => !buffers.has(path) && base.isOnDisk(path),
  };
}
