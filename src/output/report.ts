import type { Overview, Rule } from '../analysis/rule.ts';
import type { Diagnostic } from '../findings/diagnostic.ts';
import type { Finding } from '../findings/finding.ts';
import type { ProjectMap } from './html/page-data.ts';

/** All that a format may print. */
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
  /** Leads from the top of the repository to the root: empty, or ending in `/`. */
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
  /** Leads from the working directory to the root, so that a terminal can open the paths. */
  readonly pathPrefix: string;
  readonly summaryOnly: boolean;
  readonly showAll: boolean;
}

export type Format = (report: Report, presentation: Presentation) => string;
