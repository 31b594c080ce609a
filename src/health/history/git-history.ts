import { UserError } from '../../findings/diagnostic.ts';
import { findRepository, type Repository } from '../../project/git-repository.ts';
import { runGit, tryGit } from '../../project/git.ts';

export interface Commit {
  /** Seconds since 1970. */
  readonly time: number;
  /** After `.mailmap`. */
  readonly name: string;
  readonly email: string;
}

export interface FileHistory {
  /** Under all the names that the file has had. */
  readonly commits: Commit[];
  /** Unknown if it lies before the history that was read. */
  createdBy: Commit | undefined;
}

export interface Checkout extends Repository {
  /** When the checked-out commit was made. */
  readonly headTime: number;
}

/** `git log` obeys the user's config. These undo `log.showSignature`, `i18n.logOutputEncoding` and `diff.orderFile`. */
const LOG = ['log', '--no-show-signature', '--encoding=UTF-8', '-O/dev/null'];
const FORMAT = '--format=%x01%at%x02%P%x02%aN%x02%aE';

/** What is needed to read the history, or why there is none. */
export function findCheckout(root: string): Checkout | string {
  try {
    const repository = findRepository(root);
    if (!repository) return 'This is not a git repository';
    const headTime = tryGit(root, [...LOG, '-1', '--format=%ct', 'HEAD', '--']);
    return headTime ? { ...repository, headTime: Number(headTime) } : 'The repository has no commits';
  } catch (error) {
    if (error instanceof UserError) return `The history cannot be read (${error.message})`;
    throw error;
  }
}

/** The commits that changed each file below `root`, by the file's path at HEAD. One `git log` serves all files. */
export function readHistory({ root, isShallow }: Repository, since?: number): Map<string, FileHistory> {
  // In a partial clone, comparing contents to find renames would download them.
  const isPartial = tryGit(root, ['config', '--get-regexp', String.raw`^remote\..*\.promisor$`]) !== undefined;
  const options = ['-z', '--name-status', '--no-merges', '--date-order', '--relative', '--root'];
  const window = since === undefined ? [] : [`--max-age=${Math.max(since, 0)}`];
  const log = runGit(root, [...LOG, ...options, isPartial ? '-M100%' : '-M', FORMAT, ...window, 'HEAD', '--']);
  return followFiles(log.toString().split('\0'), isShallow);
}

/** Reads from the newest commit back, so a rename says under which name a file's earlier commits will come. */
function followFiles(fields: readonly string[], isShallow: boolean): Map<string, FileHistory> {
  const trails = new Trails();
  let commit: Commit | undefined;
  for (let at = 0; at < fields.length; at++) {
    const field = fields[at].trimStart();
    if (field.startsWith('\x01')) {
      const [time, parents, name, email] = field.slice(1).split('\x02');
      // The oldest commit of a shallow clone seems to add every file.
      commit = isShallow && parents === '' ? undefined : { time: Number(time), name, email };
    } else if (field !== '') {
      const path = fields[++at];
      const newPath = field.startsWith('R') ? fields[++at] : path;
      if (commit) trails.record(commit, field[0], path, newPath);
    }
  }
  return trails.atHead;
}

class Trails {
  readonly atHead = new Map<string, FileHistory>();
  /** By the name that each file had at the point that the reading has come to. */
  private readonly open = new Map<string, FileHistory>();

  record(commit: Commit, status: string, path: string, newPath: string): void {
    const history = this.historyAt(newPath);
    history.commits.push(commit);
    if (status === 'A') history.createdBy = commit;
    if (status === 'A' || status === 'R') this.open.delete(newPath);
    if (status !== 'R') return;
    // A branch may have changed the file under its old name after the rename.
    for (const later of this.open.get(path)?.commits ?? []) history.commits.push(later);
    this.open.set(path, history);
  }

  private historyAt(path: string): FileHistory {
    const known = this.open.get(path);
    if (known) return known;
    const history: FileHistory = { commits: [], createdBy: undefined };
    this.open.set(path, history);
    if (!this.atHead.has(path)) this.atHead.set(path, history);
    return history;
  }
}
