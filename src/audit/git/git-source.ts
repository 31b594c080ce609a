import { fileKindOf } from '../../extract/file-kinds.ts';
import { diskSource } from '../../project/disk-source.ts';
import { readBlobs } from '../../project/git-blobs.ts';
import type { Repository } from '../../project/git-repository.ts';
import { ancestorsOf, basename, childOf, dirname, extension, isOutsideRoot, join } from '../../project/paths.ts';
import type { DirectoryEntry, FileSource } from '../../project/project.ts';
import { remember } from '../../project/remember.ts';
import type { Blob, Differences } from './differences.ts';

type EntryType = DirectoryEntry['type'];

/**
 * A commit or the index as files: git's objects where it differs from the disk, and the disk for the rest. So both
 * sides of a comparison see the same `node_modules` and git-ignored files.
 */
export class GitSource implements FileSource {
  readonly #repository: Repository;
  readonly #differences: Differences;
  readonly #disk: FileSource;
  readonly #contents = new Map<string, Buffer>();
  /** What each directory holds that may not be so on the disk. */
  readonly #restored = new Map<string, Map<string, EntryType>>();
  /** The directories that hold a later file, and so may not have existed. */
  readonly #grown = new Set<string>();

  constructor(repository: Repository, differences: Differences) {
    this.#repository = repository;
    this.#differences = differences;
    this.#disk = diskSource(repository.root);
    for (const [path, blob] of differences) {
      if (isOutsideRoot(path)) continue;
      const directories = ancestorsOf(dirname(path)).slice(0, -1);
      if (blob) this.#restore(path, blob.isLink ? 'link' : 'file');
      for (const directory of directories) {
        if (blob) this.#restore(directory, 'directory');
        else this.#grown.add(directory);
      }
    }
  }

  readDirectory(directory: string): readonly DirectoryEntry[] {
    const restored = this.#restored.get(directory);
    if (!restored && directory !== '' && !this.#grown.has(directory)) return this.#disk.readDirectory(directory);
    const onDisk = this.#disk.typeOf(directory) === 'directory' ? this.#disk.readDirectory(directory) : [];
    const kept = onDisk.filter(({ name }) => !restored?.has(name) && !this.#isLater(childOf(directory, name)));
    return [...kept, ...Array.from(restored ?? [], ([name, type]) => ({ name, type }))];
  }

  readBytes(path: string): Buffer {
    const real = this.#throughLink(path);
    if (!this.#differences.has(real)) return this.#disk.readBytes(real);
    const blob = this.#differences.get(real);
    if (blob) return this.#read(real, blob);
    throw Object.assign(new Error(`${path} does not exist`), { code: 'ENOENT' });
  }

  typeOf(path: string): ReturnType<FileSource['typeOf']> {
    const real = this.#throughLink(path);
    if (this.#restored.has(real)) return 'directory';
    if (this.#differences.get(real)) return 'file';
    return this.#isLater(real) ? undefined : this.#disk.typeOf(real);
  }

  realPath(path: string): string | undefined {
    const real = this.#throughLink(path);
    if (this.#restored.has(real) || this.#differences.get(real)) return real;
    return this.#isLater(real) ? undefined : this.#disk.realPath(real);
  }

  isTracked(path: string, isDirectory: boolean): boolean {
    if (this.#restored.get(dirname(path))?.has(basename(path))) return true;
    return this.#disk.isTracked?.(path, isDirectory) ?? false;
  }

  isOnDisk(path: string): boolean {
    return !this.#differences.has(path);
  }

  #restore(path: string, type: EntryType): void {
    remember(this.#restored, dirname(path), () => new Map()).set(basename(path), type);
  }

  #isLater(path: string): boolean {
    if (this.#restored.has(path)) return false;
    if (this.#differences.has(path)) return this.#differences.get(path) === undefined;
    return this.#grown.has(path) && this.readDirectory(path).length === 0;
  }

  #throughLink(path: string): string {
    const blob = this.#differences.get(path);
    return blob?.isLink ? join(dirname(path), this.#read(path, blob).toString()) : path;
  }

  #read(path: string, { id }: Blob): Buffer {
    if (!this.#contents.has(id)) {
      for (const [read, bytes] of readBlobs(this.#repository.root, this.#batchFor(path, id)))
        this.#contents.set(read, bytes);
    }
    return this.#contents.get(id)!;
  }

  /** One process serves all unread sources and files of the same type. Large assets are never asked for. */
  #batchFor(path: string, id: string): string[] {
    const ids = new Set([id]);
    for (const [other, blob] of this.#differences) {
      const isLikely = extension(other) === extension(path) || fileKindOf(other) !== undefined;
      if (blob && isLikely && !isOutsideRoot(other) && !this.#contents.has(blob.id)) ids.add(blob.id);
    }
    return [...ids];
  }
}
