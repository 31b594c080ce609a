import type { Finding } from '../../findings/finding.ts';
import type { Part } from '../check/breach.ts';
import type { TextEdit } from '../edit/text-edit.ts';

export interface FileEdits {
  readonly path: string;
  /** In order and apart, against the text that was analyzed. Empty when the file is deleted. */
  readonly edits: readonly TextEdit[];
  readonly deletesFile: boolean;
}

export interface Skipped {
  readonly finding: Finding;
  readonly reason: string;
}

/** What one analysis allows. The edits of all files belong together. */
export interface RoundResult {
  readonly files: FileEdits[];
  readonly fixed: Finding[];
  readonly skipped: Skipped[];
}

/** Why a file must not be touched, or a part of it has to stay. */
export type ObstacleOf = (path: string, part?: Part) => string | undefined;

export const CHANGED_SINCE = 'The file has changed since it was analyzed';
export const UNSUPPORTED = 'It is written in a way that cannot be edited safely';
