import type { Worker } from 'node:worker_threads';
import type { Config } from '../config/config.ts';
import type { FileFacts } from '../extract/facts.ts';
import type { Diagnostic } from '../findings/diagnostic.ts';
import type { Finding } from '../findings/finding.ts';
import type { HealthOptions } from '../health/options.ts';
import type { FileSource } from '../project/project.ts';
import type { Scope } from '../project/scope.ts';
import type { Overview, Rule, RuleContext } from './rule.ts';

export type AnalysisName = 'dead-code' | 'architecture' | 'dupes' | 'health' | 'smells' | 'flags';

/** What `coppice` runs with no command. */
export function defaultAnalyses({ duplicates }: Config): AnalysisName[] {
  return ['dead-code', 'architecture', ...(duplicates.enabled ? (['dupes'] as const) : []), 'health', 'smells'];
}

export interface AnalysisRequest {
  /** Absolute. */
  readonly root: string;
  /** With the flags that have a config key laid over it. */
  readonly config: Config;
  readonly analyses: readonly AnalysisName[];
  /** Only these rules, even if they are off. */
  readonly rules?: readonly string[];
  /** The paths that the run was pointed at. */
  readonly scope?: Scope;
  /** Report only in these workspaces (names, directories or globs) or files. The whole project is still analyzed. */
  readonly workspaces?: readonly string[];
  readonly files?: readonly string[];
  readonly health?: HealthOptions;
  /** Loads the project's `typescript`. That runs its code, so no config can ask for it. */
  readonly typeAware?: boolean;
  readonly cache: boolean;
  readonly threads?: number;
  /** Hands over, once, a worker that the launcher has started. */
  readonly takeWorker?: () => Worker | undefined;
  /** The disk when left out. */
  readonly source?: FileSource;
  /** Set for the base of an audit, where what today's config names may not exist yet. */
  readonly isEarlierCommit?: boolean;
  /** Facts from an earlier run of the same analyses, for the files that have not changed since. */
  readonly reuseFacts?: (path: string) => FileFacts | undefined;
  /** An earlier run with the same files, in none of whose changed ones the project or a plugin looked. */
  readonly reuseLayout?: RuleContext;
  readonly onProgress?: (phase: string, done: number, total: number) => void;
}

export interface AnalysisResult extends Required<Overview> {
  /** Sorted by path, position and rule. */
  readonly findings: readonly Finding[];
  readonly diagnostics: readonly Diagnostic[];
  /** The rules that ran. */
  readonly rules: readonly Rule[];
  /** Milliseconds by phase. */
  readonly timings: ReadonlyMap<string, number>;
  readonly context: RuleContext;
}
