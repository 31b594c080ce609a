import { statSync } from 'node:fs';
import { isAbsolute, join as joinOnDisk } from 'node:path';
import { pathFrom, pathWithin } from './disk-paths.ts';
import { baseFolderOf, type Location } from './locate.ts';
import { childOf, isOutsideRoot, join, relative, toPosix } from './paths.ts';
import { remember } from './remember.ts';

/** The keys under which findings, sections and answers hold paths, and those whose sentences may name some. */
const PATH_KEYS: ReadonlySet<string> = new Set([
  'path',
  'via',
  'directory',
  'workspace',
  'files',
  'tests',
  'unassigned',
  'snapshot',
]);
const PROSE_KEYS: ReadonlySet<string> = new Set([
  'message',
  'evidence',
  'description',
  'reason',
  'reasons',
  'entryReason',
  'recommendation',
  'summary',
]);

/**
 * A word up to a line number or closing punctuation. What stands in quotes is the project's own text, and "no
 * package.json" or "`paths` of tsconfig.json" names no one file.
 */
const WORD = /(?<=^|\s)(?<!\b(?:a|no) |` of )(\(?)([^\s"'`:#]+?)(?=[.,;)]*(?:\s|$)|[:#])/g;

/** Spells the root-relative paths of an analysis as they read from another folder. */
export class Viewpoint {
  private readonly root: string;
  /** The folder, when it lies in the root. */
  private readonly inside: string | undefined;
  /** The way to the root, when it does not. */
  private readonly prefix: string;
  private readonly mentions = new Map<string, boolean>();

  /** Both are absolute. */
  constructor(root: string, folder: string) {
    const way = pathFrom(folder, root);
    this.root = root;
    this.inside = pathWithin(root, folder);
    this.prefix = isOutsideRoot(way) && root.length < way.length ? toPosix(root) : way;
  }

  /** That of machine formats. */
  static ofBase(location: Location): Viewpoint {
    return new Viewpoint(location.root, baseFolderOf(location));
  }

  /** Empty for the folder itself. */
  path(path: string): string {
    if (this.inside === '' || isAbsolute(path)) return path;
    const plain = path === '.' ? '' : path;
    if (this.inside !== undefined) return relative(this.inside, plain);
    if (isAbsolute(this.prefix)) return toPosix(joinOnDisk(this.prefix, plain));
    return isOutsideRoot(plain) ? join(this.prefix, plain) : childOf(this.prefix, plain).replace(/\/$/, '');
  }

  /** A sentence, with the files and folders that it names. */
  text(text: string): string {
    if (this.inside === '') return text;
    return text.replace(WORD, (whole, opener: string, word: string) =>
      this.isMention(word) ? opener + (this.path(word) || '.') : whole,
    );
  }

  /** A copy of plain data, such as findings or the sections of a report. */
  of<Value>(value: Value): Value {
    return this.inside === '' ? value : (this.respell(value, '') as Value);
  }

  private respell(value: unknown, key: string): unknown {
    if (typeof value === 'string') {
      if (PATH_KEYS.has(key)) return this.path(value) || (key === 'directory' ? '' : '.');
      return PROSE_KEYS.has(key) ? this.text(value) : value;
    }
    if (Array.isArray(value)) return value.map((item) => this.respell(item, key));
    if (typeof value !== 'object' || value === null || Object.getPrototypeOf(value) !== Object.prototype) return value;
    // A page of a list holds it under `items`.
    const entries = Object.entries(value).map(([name, part]) => [
      name,
      this.respell(part, name === 'items' ? key : name),
    ]);
    return Object.fromEntries(entries);
  }

  private isMention(word: string): boolean {
    if (!/[^./][./]/.test(word) || /^\.{0,2}\//.test(word)) return false;
    return remember(this.mentions, word, () => {
      try {
        const stats = statSync(joinOnDisk(this.root, word), { throwIfNoEntry: false });
        return stats !== undefined && (stats.isFile() || word.includes('/'));
      } catch {
        return false;
      }
    });
  }
}
