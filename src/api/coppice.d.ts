// The whole public API, shipped as it is. It names no internal type, so the insides may change freely.

/** The path is relative to the root, with `/`. Lines and UTF-16 columns start at 1; the end is exclusive. */
export interface Place {
  path: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export type Confidence = 'safe' | 'likely' | 'review';

/** As in `--format json`. */
export interface Finding extends Place {
  rule: string;
  severity: 'error' | 'warn' | 'info';
  confidence: Confidence;
  parent?: string;
  name?: string;
  message: string;
  evidence: string[];
  /** Unique in a result. It stays the same when lines move. */
  fingerprint: string;
  related: Place[];
  metrics?: Record<string, number>;
  actions: { type: string; description: string; autoFixable: boolean }[];
}

/** Something that the run could not see, such as a file that does not parse. */
export interface AnalysisDiagnostic {
  code: string;
  level: 'warning' | 'hint';
  message: string;
  path?: string;
  line?: number;
  column?: number;
}

export interface Options {
  /**
   * Files and folders to report on. The project around them is found and analyzed whole. The working directory when
   * left out. A single folder stands for the root in all other paths, given or returned.
   */
  paths?: readonly string[];
  /** In place of `paths`: a folder to analyze alone, whatever project lies above it. */
  root?: string;
  /** Relative to the root. Looked for there when left out. */
  configFile?: string;
  /** Settings in the shape of a config file, which win over the file's. */
  config?: Record<string, unknown>;
  /** Analyses (`dead-code`) or rules (`unused-export`), as for `--only`. */
  only?: readonly string[];
  /** Report only in these files, folders or globs. The whole project is still analyzed. */
  files?: readonly string[];
  /** Report only in these workspaces: names, directories or globs. */
  workspaces?: readonly string[];
  /** Read and write the cache of parsed files. Off when left out. */
  cache?: boolean;
}

export interface Result {
  /** Sorted by path, position and rule. */
  findings: Finding[];
  diagnostics: AnalysisDiagnostic[];
  summary: Record<string, number | string | null>;
}

export interface AuditOptions extends Options {
  /** A branch, tag or commit. The main branch when left out. */
  base?: string;
  /** Judge what is staged in place of the working tree. */
  staged?: boolean;
}

/** `findings` holds what the change introduced. */
export interface AuditResult extends Result {
  verdict: 'pass' | 'warn' | 'fail';
  resolved: Finding[];
}

export interface FixOptions extends Options {
  /** Without it, the result is a preview. */
  write?: boolean;
  /** Write even when coppice did not understand the project. Without it, such a write rejects. */
  force?: boolean;
  /** `safe` when left out. */
  minConfidence?: Confidence;
  allowRemoveFiles?: boolean;
}

export interface FixResult {
  written: boolean;
  fixed: Finding[];
  skipped: { finding: Finding; reason: string }[];
  files: { path: string; deleted: boolean }[];
  /** Unified. */
  diff: string;
  diagnostics: AnalysisDiagnostic[];
}

/** It holds no process, thread or watcher, so there is nothing to close. */
export interface Session {
  /** Analyzes the files as they are now, and redoes only what the changes since the last call affect. */
  analyze(): Promise<Result>;
  /** Lays unsaved text over a file, which need not exist. With `undefined`, the disk counts again. */
  setText(path: string, text: string | undefined): void;
}

export function analyze(options?: Options): Promise<Result>;
export function audit(options?: AuditOptions): Promise<AuditResult>;
export function fix(options?: FixOptions): Promise<FixResult>;
export function createSession(options?: Options): Session;
