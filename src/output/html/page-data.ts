// What the page is given. Both Node and the browser compile this file, so it may import only types that need neither.
import type { Diagnostic } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import type { HealthSections, Trend } from '../../health/sections.ts';

/** `null` means that the run did not measure it. */
export interface MappedFile {
  readonly path: string;
  readonly lines: number;
  /** The cognitive complexity of its worst function. */
  readonly complexity: number | null;
  readonly commits: number | null;
  /** The share of the file that is reported as dead or as duplicated, from 0 to 1. */
  readonly dead: number | null;
  readonly duplicated: number | null;
  readonly isEntry: boolean;
}

/** Two positions in `files`, and 1 when the import is part of a cycle. */
export type MappedImport = readonly [from: number, to: number, inCycle: 0 | 1];

export interface ProjectMap {
  readonly name: string;
  readonly files: readonly MappedFile[];
  readonly imports: readonly MappedImport[] | null;
  /** The saved snapshots, oldest first, and the changes since the last of them. */
  readonly scores: readonly { readonly date: string; readonly score: number }[];
  readonly trend: Trend | null;
}

export interface PageRule {
  readonly id: string;
  readonly title: string;
  readonly remedy: string;
}

export type PageFinding = Omit<Finding, 'fingerprint' | 'actions'>;

/** For each file, the lines that findings show, by their number. */
export type PageSources = readonly (readonly [path: string, lines: Readonly<Record<number, string>>])[];

export interface PageData extends ProjectMap {
  readonly version: string;
  readonly command: string;
  /** Command lines for the paths that the page is about. */
  readonly suggested: { readonly report: string; readonly saveSnapshot: string };
  readonly verdict?: string;
  readonly failedGates: readonly string[];
  readonly rules: readonly PageRule[];
  /** The worst first. */
  readonly findings: readonly PageFinding[];
  readonly warnings: readonly Diagnostic[];
  readonly health: Pick<HealthSections, 'healthScore' | 'hotspots' | 'history' | 'targets'>;
  readonly duplicationPercent: number | null;
  readonly sources: PageSources;
}

export const DATA_ELEMENT_ID = 'coppice-data';
export const CLONE_RULE = 'code-duplication';

const CONTEXT_LINES = 3;
const MAX_EXCERPT_LINES = 40;
const MAX_CLONE_LINES = 150;

/** The lines that are shown for one of a finding's places. */
export function excerptRange(
  rule: string,
  { line, endLine }: Pick<Finding, 'line' | 'endLine'>,
): [first: number, last: number] {
  if (rule === CLONE_RULE) return [line, Math.min(endLine, line + MAX_CLONE_LINES - 1)];
  const last = rule === 'complexity' || rule === 'unused-file' ? Infinity : endLine + CONTEXT_LINES * 2;
  return [Math.max(1, line - CONTEXT_LINES), Math.min(last, line + MAX_EXCERPT_LINES - 1)];
}
