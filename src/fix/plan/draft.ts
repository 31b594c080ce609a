import { compareText } from '../../findings/place.ts';
import { childOf } from '../../project/paths.ts';
import type { FileSource } from '../../project/project.ts';
import { decodeText, encodeText } from '../../project/text-encoding.ts';
import { applyEdits } from '../edit/text-edit.ts';
import type { FileEdits } from './round-result.ts';

export interface FileChange {
  readonly path: string;
  readonly before: Buffer;
  /** Undefined when the file is deleted. */
  readonly after: Buffer | undefined;
}

/** The project with the edits so far, held in memory. */
export class Draft {
  readonly source: FileSource;
  private readonly changed = new Map<string, FileChange>();

  constructor(base: FileSource) {
    const isDeleted = (path: string): boolean => this.changed.has(path) && !this.changed.get(path)!.after;
    this.source = {
      readDirectory: (directory) =>
        base.readDirectory(directory).filter(({ name }) => !isDeleted(childOf(directory, name))),
      readBytes: (path) => {
        if (isDeleted(path)) throw Object.assign(new Error(`${path} is deleted`), { code: 'ENOENT' });
        return this.changed.get(path)?.after ?? base.readBytes(path);
      },
      typeOf: (path) => (isDeleted(path) ? undefined : base.typeOf(path)),
      realPath: (path) => base.realPath(path),
      isTracked: (path, isDirectory) => base.isTracked?.(path, isDirectory) ?? false,
      isOnDisk: (path) => !this.changed.has(path) && base.isOnDisk(path),
    };
  }

  get changes(): FileChange[] {
    return [...this.changed.values()].sort((one, other) => compareText(one.path, other.path));
  }

  apply({ path, edits, deletesFile }: FileEdits): void {
    const bytes = this.source.readBytes(path);
    const decoded = decodeText(bytes);
    const after = deletesFile ? undefined : encodeText({ ...decoded, text: applyEdits(decoded.text, edits) });
    this.changed.set(path, { path, before: this.changed.get(path)?.before ?? bytes, after });
  }
}
