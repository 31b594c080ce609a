import { posix } from 'node:path';
import type { Overview, Rule } from '../analysis/rule.ts';
import type { Diagnostic } from '../findings/diagnostic.ts';
import type { Finding } from '../findings/finding.ts';
import type { ProjectMap } from './html/page-data.ts';

/** All that a format may print. Its paths start at the working directory for a terminal, and else at the base. */
export interface Report extends Required<Overview> {
  readonly command: string;
  /** Sorted by path, position and rule. */
  readonly findings: readonly Finding[];
  readonly diagnostics: readonly Diagnostic[];
  /** The rules that ran. */
  readonly rules: readonly Rule[];
  readonly failed: boolean;
  readonly verdict?: 'pass' | 'warn' | 'fail';
  /** The findings that a change mended. */
  readonly resolved?: readonly Finding[];
  readonly grouping?: Grouping;
  /** Only for `html`. */
  readonly map?: ProjectMap;
  readonly timings?: ReadonlyMap<string, number>;
  /** Leads from the top of the repository to the base: empty, or ending in `/`. */
  readonly repositoryPrefix: string;
  readText(path: string): string | undefined;
}

export interface Grouping {
  readonly by: 'owner' | 'directory' | 'package' | 'section';
  /** The largest first. */
  readonly groups: ReadonlyMap<string, readonly Finding[]>;
}

export interface Presentation {
  readonly color: boolean;
  readonly summaryOnly: boolean;
  readonly showAll: boolean;
  /** Left out where no path or flag needs repeating. */
  readonly suggest?: Suggest;
}

/** The line to type for a command, such as `['fix', '--dry-run']`, to run on what this run was pointed at. */
export type Suggest = (words: readonly string[]) => string;

export const suggestPlainly: Suggest = (words) => ['coppice', ...words].join(' ');

/** A path of a report as it reads from the top of the repository. */
export function inRepository(prefix: string, path: string): string {
  return path.startsWith('../') ? posix.normalize(prefix + path) : prefix + path;
}

export type Format = (report: Report, presentation: Presentation) => string;
