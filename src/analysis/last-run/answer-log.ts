import { hashOf, renewStamp, type Stamp, statOf } from '../../extract/store/stamp.ts';
import type { DirectoryEntry, FileSource } from '../../project/project.ts';

/** What the disk said to a run. A run that gets the same answers comes to the same result. */
export interface Answers {
  /** By a letter for the kind of question and the path. A failure is its error code. */
  readonly texts: Map<string, string>;
  /** The files that were read. */
  readonly stamps: Map<string, Stamp>;
}

const enum Question {
  Listing = 'l',
  Content = 'c',
  Type = 't',
  RealPath = 'r',
  TracksFile = 'f',
  TracksDirectory = 'd',
}

function listingOf(entries: readonly DirectoryEntry[]): string {
  let listing = '';
  // Writing the cache must not outdate it.
  for (const { name, type } of entries) if (name !== '.coppice') listing += `${type[0]}${name}/`;
  return listing;
}

function failureOf(error: unknown): string {
  return `!${(error as NodeJS.ErrnoException).code}`;
}

/** A source that notes each answer, so that a later run can tell whether any has changed. */
export class AnswerLog implements FileSource {
  readonly answers: Answers = { texts: new Map(), stamps: new Map() };
  /** False once something has looked at the disk in another way. */
  isComplete = true;
  /** Whether a file's stat has moved although its content is the same. */
  hasRenewed = false;
  readonly disk: FileSource;
  private readonly root: string;

  constructor(root: string, disk: FileSource) {
    this.root = root;
    this.disk = disk;
  }

  readDirectory(directory: string): readonly DirectoryEntry[] {
    const entries = this.notingFailure(Question.Listing + directory, () => this.disk.readDirectory(directory));
    this.note(Question.Listing + directory, listingOf(entries));
    return entries;
  }

  readBytes(path: string, lifetime?: 'borrowed'): Buffer {
    const stat = this.answers.stamps.has(path) ? undefined : statOf(`${this.root}/${path}`);
    const bytes = this.notingFailure(Question.Content + path, () => this.disk.readBytes(path, lifetime));
    if (stat !== undefined) this.answers.stamps.set(path, { stat, hash: hashOf(bytes) });
    return bytes;
  }

  typeOf(path: string): ReturnType<FileSource['typeOf']> {
    return this.note(Question.Type + path, this.disk.typeOf(path));
  }

  realPath(path: string): string | undefined {
    return this.note(Question.RealPath + path, this.disk.realPath(path));
  }

  isTracked(path: string, isDirectory: boolean): boolean {
    const question = isDirectory ? Question.TracksDirectory : Question.TracksFile;
    return this.note(question + path, this.disk.isTracked?.(path, isDirectory) ?? false);
  }

  isOnDisk(path: string): boolean {
    return this.disk.isOnDisk(path);
  }

  noteBypass(): void {
    this.isComplete = false;
  }

  hasRead(path: string): boolean {
    return this.answers.stamps.has(path) || this.answers.texts.has(Question.Content + path);
  }

  snapshot(): Answers {
    return { texts: new Map(this.answers.texts), stamps: new Map(this.answers.stamps) };
  }

  /** Asks an earlier run's questions again. If every answer holds, they count as this run's own. */
  confirms(earlier: Answers): boolean {
    const again = new AnswerLog(this.root, this.disk);
    for (const [question, text] of earlier.texts) {
      if ((this.answers.texts.get(question) ?? again.ask(question)) !== text) return false;
    }
    const stamps = this.renew(earlier.stamps);
    if (!stamps) return false;
    for (const [question, text] of again.answers.texts) this.answers.texts.set(question, text);
    for (const [path, stamp] of stamps) this.answers.stamps.set(path, stamp);
    return true;
  }

  /** The stamps that these files have now. Undefined when the content of one has changed. */
  renew(stamps: ReadonlyMap<string, Stamp>): Map<string, Stamp> | undefined {
    const renewed = new Map<string, Stamp>();
    for (const [path, old] of stamps) {
      const stamp = this.answers.stamps.get(path) ?? renewStamp(this.root, this.disk, path, old);
      if (stamp?.hash !== old.hash) return undefined;
      this.hasRenewed ||= stamp.stat !== old.stat;
      renewed.set(path, stamp);
    }
    return renewed;
  }

  private ask(question: string): string | undefined {
    const [kind, path] = [question[0], question.slice(1)];
    try {
      if (kind === Question.Listing) this.readDirectory(path);
      else if (kind === Question.Content) this.readBytes(path, 'borrowed');
      else if (kind === Question.Type) this.typeOf(path);
      else if (kind === Question.RealPath) this.realPath(path);
      else this.isTracked(path, kind === Question.TracksDirectory);
    } catch {
      // The failure is the answer.
    }
    return this.answers.texts.get(question);
  }

  /** The first answer stays: if a later one differs, so will the next run's. */
  private note<Answer>(question: string, answer: Answer): Answer {
    if (!this.answers.texts.has(question)) this.answers.texts.set(question, `=${answer ?? '\0'}`);
    return answer;
  }

  private notingFailure<Answer>(question: string, ask: () => Answer): Answer {
    try {
      return ask();
    } catch (error) {
      this.answers.texts.set(question, failureOf(error));
      throw error;
    }
  }
}
