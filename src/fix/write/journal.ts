import { createHash } from 'node:crypto';
import { existsSync, statSync } from 'node:fs';
import { join as joinOnDisk } from 'node:path';
import { UserError } from '../../findings/diagnostic.ts';
import { asObject, isJsonObject, type JsonObject } from '../../project/jsonc.ts';
import { childOf, relative } from '../../project/paths.ts';
import type { FileChange } from '../plan/draft.ts';
import { ProjectFiles } from './project-files.ts';

// Not under node_modules, which the install after a fix may wipe.
const DIRECTORY = '.coppice/undo';
/** The journal of edits that are being written or tried out, and that of the last finished fix. */
const PENDING = `${DIRECTORY}/pending.json`;
const LAST = `${DIRECTORY}/last.json`;
const JOURNAL_VERSION = 1;

interface Entry {
  readonly path: string;
  readonly mode: number;
  /** In base64. */
  readonly before: string;
  /** Empty for a deleted file. */
  readonly afterHash: string;
}

export interface UndoResult {
  readonly restored: readonly string[];
  /** Edited since the fix, and never overwritten. */
  readonly conflicts: readonly string[];
}

function hashOf(bytes: Buffer | undefined): string {
  return bytes ? createHash('sha256').update(bytes).digest('hex') : '';
}

function isEntry(value: unknown): value is Entry {
  return (
    isJsonObject(value) &&
    typeof value.mode === 'number' &&
    [value.path, value.before, value.afterHash].every((each) => typeof each === 'string')
  );
}

/** A bare list of entries is version 1 too. */
function parseJournal(text: string): JsonObject {
  try {
    const json: unknown = JSON.parse(text);
    return Array.isArray(json) ? { journalVersion: 1, entries: json } : asObject(json);
  } catch {
    return {};
  }
}

/** Writes changes so that they can be taken back, wherever the process stops. */
export class Journal {
  private readonly files: ProjectFiles;
  private readonly home: string;
  private readonly directory: string;

  /** `home` is the folder of the project that keeps the journal, and at which the paths in it start. */
  constructor(root: string, home = '') {
    this.home = home;
    this.directory = joinOnDisk(root, home);
    this.files = new ProjectFiles(this.directory);
  }

  /** When the fix that `undo` would take back was written. */
  latest(): { isPending: boolean; time: number } | undefined {
    const name = [PENDING, LAST].find((each) => existsSync(joinOnDisk(this.directory, each)));
    if (name === undefined) return undefined;
    return { isPending: name === PENDING, time: statSync(joinOnDisk(this.directory, name)).mtimeMs };
  }

  /** The files that the last finished fix changed. */
  paths(): string[] {
    return this.read(LAST).map(({ path }) => childOf(this.home, path));
  }

  /** Another fix would overwrite the only record of a half-written tree. */
  requireSettled(): void {
    if (!this.files.read(PENDING)) return;
    throw new UserError(
      `An earlier fix did not finish. Run "coppice fix --undo", or delete ${joinOnDisk(this.directory, PENDING)} to keep the files as they are.`,
    );
  }

  /** Follow it with `commit` or `rollBack`. */
  write(ofProject: readonly FileChange[]): void {
    const { files, home } = this;
    const changes = ofProject.map((change) => ({ ...change, path: relative(home, change.path) }));
    const entries = changes.map(({ path, before, after }): Entry => ({
      path,
      mode: files.modeOf(path),
      before: before.toString('base64'),
      afterHash: hashOf(after),
    }));
    files.write(`${DIRECTORY}/.gitignore`, '*\n', 0o644);
    files.write(PENDING, JSON.stringify({ journalVersion: JOURNAL_VERSION, entries }), 0o600);
    try {
      changes.forEach(({ path, before, after }, index) => {
        if (!files.read(path)?.equals(before))
          throw new UserError(`${path} changed while the fix was written. Nothing was fixed.`);
        if (after) files.write(path, after, entries[index].mode);
        else files.remove(path);
      });
    } catch (error) {
      this.restore(PENDING, true);
      this.forget(PENDING);
      throw error;
    }
  }

  commit(): void {
    this.files.rename(PENDING, LAST);
  }

  rollBack(): void {
    const { conflicts } = this.restore(PENDING, true);
    if (conflicts.length === 0) return;
    throw new UserError(
      `Edited while a fix was tried out, and left with that fix in it: ${conflicts.join(', ')}. The originals are in ${joinOnDisk(this.directory, PENDING)}.`,
    );
  }

  /** With a conflict, nothing is restored unless `skipsConflicts`. Undefined when there is no fix to undo. */
  undo(skipsConflicts: boolean): UndoResult | undefined {
    const name = [PENDING, LAST].find((each) => this.files.read(each));
    return name === undefined ? undefined : this.restore(name, skipsConflicts);
  }

  private restore(name: string, skipsConflicts: boolean): UndoResult {
    const { files } = this;
    const entries = this.read(name);
    const fromRoot = ({ path }: Entry): string => childOf(this.home, path);
    const changed = entries.filter(({ path, before }) => files.read(path)?.toString('base64') !== before);
    const untouched = new Set(changed.filter(({ path, afterHash }) => hashOf(files.read(path)) === afterHash));
    const conflicts = changed.filter((entry) => !untouched.has(entry)).map(fromRoot);
    if (conflicts.length > 0 && !skipsConflicts) return { restored: [], conflicts };
    for (const { path } of entries) files.clearTemporary(path);
    for (const { path, before, mode } of untouched) files.write(path, Buffer.from(before, 'base64'), mode);
    if (conflicts.length === 0) this.forget(name);
    return { restored: [...untouched].map(fromRoot), conflicts };
  }

  private forget(name: string): void {
    this.files.remove(name);
    if (!this.files.read(LAST)) this.files.remove(`${DIRECTORY}/.gitignore`);
  }

  private read(name: string): Entry[] {
    const { journalVersion, entries } = parseJournal(String(this.files.read(name)));
    if (typeof journalVersion === 'number' && journalVersion > JOURNAL_VERSION)
      throw new UserError(`${name} was written by a later version of coppice. Undo the fix with that version.`);
    if (journalVersion === JOURNAL_VERSION && Array.isArray(entries) && entries.every(isEntry)) return entries;
    throw new UserError(`${name} is damaged, so the fix cannot be undone.`);
  }
}
