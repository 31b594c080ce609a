import { analyze } from '../analysis/analyze.ts';
import { emptinessOf } from '../analysis/emptiness.ts';
import { planOf } from '../analysis/plan.ts';
import { reportScope } from '../analysis/report-scope.ts';
import type { AnalysisRequest, AnalysisResult } from '../analysis/request.ts';
import { codeDuplication } from '../dupes/code-duplication.ts';
import { type Diagnostic, saysEmpty } from '../findings/diagnostic.ts';
import type { Confidence, Finding } from '../findings/finding.ts';
import { countFailing, isAsSureAs, passingStatus } from '../findings/grades.ts';
import { openRepository } from '../project/git-repository.ts';
import { isInside, isOutsideRoot, normalize } from '../project/paths.ts';
import type { FileSource } from '../project/project.ts';
import { isInScope } from '../project/scope.ts';
import { applyBaselines, configuredBaselines } from './baseline/apply.ts';
import { pathsOf } from './change.ts';
import { compareWithBase } from './compare.ts';
import { type Base, type Environment, guessBase, lastCommit, mergeBaseWith } from './git/base.ts';
import {
  commitAgainstDisk,
  commitAgainstIndex,
  type Differences,
  indexAgainstDisk,
  rejectIgnoredRoot,
} from './git/differences.ts';
import { GitSource } from './git/git-source.ts';

export type Verdict = 'pass' | 'warn' | 'fail';

export interface AuditOptions {
  /** A branch, tag or commit. Found from `env` and the repository when left out. */
  readonly base?: string;
  /** Judge the index in place of the working tree, against HEAD unless `base` is given. */
  readonly staged?: boolean;
  readonly env?: Environment;
  /** Absolute paths of baselines, besides those of the config. */
  readonly baselines?: readonly string[];
  readonly minConfidence?: Confidence;
  readonly failOnWarnings?: boolean;
  /** How many failing findings are tolerated. */
  readonly maxIssues?: number;
}

/** `findings` holds what the change introduced, unless the config's `audit.gate` is `all`. */
export interface AuditResult extends AnalysisResult {
  readonly verdict: Verdict;
  readonly resolved: readonly Finding[];
  readonly base: Base;
}

interface Sides {
  readonly base: Base;
  readonly before: FileSource;
  /** The disk when undefined. */
  readonly after: FileSource | undefined;
  readonly changedPaths: readonly string[];
}

/** Compares the analysis of the working tree with that of a base commit. It prints nothing and changes nothing. */
export async function audit(request: AnalysisRequest, options: AuditOptions = {}): Promise<AuditResult> {
  const { base, before, after, changedPaths } = readSides(request, options);
  const head = await analyze({ ...request, source: after ?? request.source, workspaces: undefined, files: undefined });
  const startedAt = performance.now();
  const { introduced, resolved } = await compareWithBase(head, before, changedPaths);
  const { config } = request;
  const unknown = applyBaselines(head, [...configuredBaselines(request), ...(options.baselines ?? [])]);
  const isAsked = requestFilter(head, request, options);
  const fingerprints = new Set(unknown.findings.map(({ fingerprint }) => fingerprint));
  const judged = config.audit.gate === 'all' ? unknown.findings : introduced;
  const findings = judged.filter((finding) => fingerprints.has(finding.fingerprint) && isAsked(finding));
  // The duplication threshold is about the whole project. A change that adds no clone is not to blame for it.
  const answersForGates = config.audit.gate === 'all' || findings.some(({ rule }) => rule === codeDuplication.id);
  const failedGates = answersForGates ? head.failedGates : [];
  const failOnWarnings = options.failOnWarnings || config.audit.failOnWarnings;
  const changedFiles = changedPaths.filter((path) => !isOutsideRoot(path) && isInScope(request.scope, path)).length;
  const emptiness = emptinessOfAudit(head, request);
  const verdict = failedGates.length > 0 ? 'fail' : verdictOn(findings, { ...options, failOnWarnings });
  return {
    ...unknown,
    findings,
    diagnostics: [...emptiness, ...unknown.diagnostics.filter((diagnostic) => !saysEmpty(diagnostic))],
    resolved: resolved.filter(isAsked),
    verdict: verdict === 'pass' && emptiness.length > 0 ? 'warn' : verdict,
    base,
    failedGates,
    sections: {},
    summary: {
      ...unknown.summary,
      base: base.ref,
      baseCommit: base.commit,
      changedFiles,
      inherited: head.findings.length - introduced.length,
    },
    timings: new Map([...head.timings, ['base', performance.now() - startedAt]]),
  };
}

/** The head was analyzed without the request's files and workspaces. */
function emptinessOfAudit({ context, findings, rules }: AnalysisResult, request: AnalysisRequest): Diagnostic[] {
  const read = context.sources.filter(planOf(request).reads);
  return emptinessOf({ ...context, request }, { read, findings, hasWorked: rules.length > 0 });
}

function readSides({ root, config }: AnalysisRequest, { base: ref, staged, env = {} }: AuditOptions): Sides {
  const repository = openRepository(root);
  let base: Base;
  if (ref !== undefined) base = mergeBaseWith(repository, ref);
  else base = staged ? lastCommit(repository) : guessBase(repository, env);
  const differences = commitAgainstDisk(repository, base.commit);
  const changedPaths = [...(staged ? commitAgainstIndex(repository, base.commit) : differences).keys()];
  rejectIgnoredRoot(repository, changedPaths);
  // Both sides use the working tree's config, and so the plugin files that it names.
  const isPlugin = (path: string): boolean => config.plugins.some((named) => isInside(path, normalize(named)));
  const sourceOf = (older: Differences): GitSource =>
    new GitSource(repository, new Map([...older].filter(([path]) => !isPlugin(path))));
  return {
    base,
    before: sourceOf(differences),
    after: staged ? sourceOf(indexAgainstDisk(repository)) : undefined,
    changedPaths,
  };
}

function requestFilter(
  { context }: AnalysisResult,
  request: AnalysisRequest,
  { minConfidence = 'review' }: AuditOptions,
): (finding: Finding) => boolean {
  const isReported = reportScope(context.project, request);
  return (finding) => isAsSureAs(finding, minConfidence) && pathsOf(finding).some(isReported);
}

function verdictOn(findings: readonly Finding[], { failOnWarnings = false, maxIssues = 0 }: AuditOptions): Verdict {
  return countFailing(findings, failOnWarnings) > maxIssues ? 'fail' : passingStatus(findings);
}
