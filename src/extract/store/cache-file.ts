// Each file of the cache is a checksum and its content.
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { toPosix } from '../../project/paths.ts';
import type { FileSource } from '../../project/project.ts';

export interface CacheOptions {
  readonly dir: string | undefined;
  readonly maxSizeMb: number;
}

/** Each file's share of `maxSizeMb`. */
const SHARES = { 'facts.bin': 7 / 8, 'last-run.bin': 1 / 8 };
const IGNORED = [...Object.keys(SHARES).map((name) => `/${name}*`), '/.gitignore'];
const HEADER_BYTES = 4;

type FileName = keyof typeof SHARES;

export function cachePathOf(root: string, { dir }: CacheOptions, name: FileName): string {
  const usual = existsSync(join(root, 'node_modules')) ? 'node_modules/.cache/coppice' : '.coppice';
  return resolve(root, dir ?? usual, name);
}

/** A pull request could bring a cache that hides its findings: as a file, behind a link or in a submodule. */
function isCommitted(source: FileSource, file: string): boolean {
  const realFile = source.realPath(file);
  if (realFile === undefined) return false;
  const withParents = (path: string): string[] =>
    path.split('/').map((_, at, names) => names.slice(0, at + 1).join('/'));
  return [file, realFile].flatMap(withParents).some((path) => source.isTracked?.(path, false));
}

function checksumOf(parts: readonly Uint8Array[]): number {
  const { crc32 } = process.getBuiltinModule('node:zlib');
  return parts.reduce((sum, part) => crc32(part, sum), 0);
}

/** One file of the cache. Whatever goes wrong with it only costs time. */
export class CacheFile {
  /** The most bytes that its content may have. */
  readonly room: number;
  private readonly path: string;
  private readonly isCommitted: boolean;

  constructor(root: string, source: FileSource, options: CacheOptions, name: FileName) {
    this.room = options.maxSizeMb * 2 ** 20 * SHARES[name] - HEADER_BYTES;
    this.path = cachePathOf(root, options, name);
    this.isCommitted = isCommitted(source, toPosix(relative(root, this.path)));
  }

  /** The content, which starts on a word. Undefined when the file is missing or damaged. */
  read(): Buffer | undefined {
    if (this.isCommitted) return undefined;
    try {
      const read = readFileSync(this.path);
      const bytes = read.byteOffset % 4 === 0 ? read : Buffer.from(new Uint8Array(read).buffer);
      const content = bytes.subarray(HEADER_BYTES);
      return bytes.readUInt32LE(0) === checksumOf([content]) ? content : undefined;
    } catch {
      return undefined;
    }
  }

  /** Atomic, so that two runs at once cannot mix their files. Content that is too large leaves the file empty. */
  write(parts: readonly Uint8Array[]): void {
    if (this.isCommitted) return;
    const content = parts.reduce((sum, part) => sum + part.length, 0) <= this.room ? parts : [];
    const header = Buffer.alloc(HEADER_BYTES);
    header.writeUInt32LE(checksumOf(content));
    const temporary = `${this.path}.${process.pid}.tmp`;
    try {
      this.prepareFolder();
      const descriptor = openSync(temporary, 'wx');
      try {
        for (const part of [header, ...content]) writeFileSync(descriptor, part);
      } finally {
        closeSync(descriptor);
      }
      renameSync(temporary, this.path);
    } catch {
      if (existsSync(temporary)) rmSync(temporary, { force: true });
    }
  }

  private prepareFolder(): void {
    mkdirSync(dirname(this.path), { recursive: true });
    const ignoreFile = join(dirname(this.path), '.gitignore');
    if (!existsSync(ignoreFile)) writeFileSync(ignoreFile, `${IGNORED.join('\n')}\n`, { flag: 'wx' });
  }
}
