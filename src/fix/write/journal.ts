import { createHash } from 'node:crypto';
import { UserError } from '../../findings/diagnostic.ts';
import { asObject, isJsonObject, type JsonObject } from '../../project/jsonc.ts';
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

  constructor(root: string) {
    this.files = new ProjectFiles(root);
  }

  /** Another fix would overwrite the only record of a half-written tree. */
  requireSettled(): void {
    if (!this.files.read(PENDING)) return;
    throw new UserError(
      `An earlier fix did not finish. Run "coppice fix --undo", or delete ${PENDING} to keep the files as they are.`,
    );
  }

  /** Follow it with `commit` or `rollBack`. */
  write(changes: readonly FileChange[]): void {
    const { files } = this;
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
      `Edited while a fix was tried out, and left with that fix in it: ${conflicts.join(', ')}. The originals are in ${PENDING}.`,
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
    const changed = entries.filter(({ path, before }) => files.read(path)?.toString('base64') !== before);
    const untouched = new Set(changed.filter(({ path, afterHash }) => hashOf(files.read(path)) === afterHash));
    const conflicts = changed.filter((entry) => !untouched.has(entry)).map(({ path }) => path);
    if (conflicts.length > 0 && !skipsConflicts) return { restored: [], conflicts };
    for (const { path } of entries) files.clearTemporary(path);
    for (const { path, before, mode } of untouched) files.write(path, Buffer.from(before, 'base64'), mode);
    if (conflicts.length === 0) this.forget(name);
    return { restored: [...untouched].map(({ path }) => path), conflicts };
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
