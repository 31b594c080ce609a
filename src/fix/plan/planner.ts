import { analyze } from '../../analysis/analyze.ts';
import type { AnalysisRequest, AnalysisResult } from '../../analysis/request.ts';
import { namesRule } from '../../analysis/suppression.ts';
import { isCodeFile } from '../../extract/file-kinds.ts';
import type { Confidence, Finding } from '../../findings/finding.ts';
import { comparePlaces } from '../../findings/place.ts';
import { isAsSureAs } from '../../findings/grades.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { isInScope } from '../../project/scope.ts';
import { Draft, type FileChange } from './draft.ts';
import { Inspector } from './inspector.ts';
import { isFixable, planRound } from './round.ts';
import { CHANGED_SINCE, type RoundResult, type Skipped } from './round-result.ts';
import { orphansIn, removesFile } from './targets.ts';

export interface PlanRequest extends Omit<AnalysisRequest, 'analyses' | 'health' | 'reuseFacts'> {
  /** `safe` when left out. */
  readonly minConfidence?: Confidence;
  readonly allowRemoveFiles?: boolean;
  /** Narrows the findings further. A finding that an edit brings to light is offered too. */
  readonly accepts?: (finding: Finding) => boolean;
}

export interface FixPlan {
  /** Sorted by path. */
  readonly changes: readonly FileChange[];
  readonly fixed: readonly Finding[];
  /** Selected, but left as they are. */
  readonly skipped: readonly Skipped[];
  /** Fixable, had the request allowed less confidence or the removal of files. */
  readonly withheld: readonly Finding[];
}

/** Each round removes something, so they end. This only bounds the time that a freak chain can take. */
const MAX_ROUNDS = 200;

/** Holds across rounds, in which positions and the order of namesakes change. */
export function identityOf({ rule, path, parent, name }: Finding): string {
  return [rule, path, parent, name].join('\0');
}

/** Plans fixes in memory, analyzing again after each round of edits until nothing is left to do. */
export class Planner {
  analysis: AnalysisResult;
  private readonly request: PlanRequest;
  private readonly inspector = new Inspector();
  private readonly changedFiles = new Set<string>();
  /** Reasons, by the workspace's directory. */
  private readonly avoided = new Map<string, string>();

  private constructor(request: PlanRequest, analysis: AnalysisResult) {
    this.request = request;
    this.analysis = analysis;
  }

  static async open(request: PlanRequest): Promise<Planner> {
    // Whether a comment hides something is known only when the rules that it names have run.
    const judgesComments = request.rules?.includes('stale-suppression') ?? true;
    const rules = judgesComments ? undefined : request.rules;
    const analysis = await analyze({ ...request, rules, analyses: ['dead-code'] });
    if (!judgesComments || !hasUnjudgedComments(analysis)) return new Planner(request, analysis);
    return new Planner(request, await analyze({ ...request, rules, analyses: ['dead-code', 'dupes', 'health'] }));
  }

  /** Leaves a workspace's files alone, and with them all that they use. */
  avoidWorkspace(directory: string, reason: string): void {
    this.avoided.set(directory, reason);
  }

  /** Leaves alone the files that have changed since a plan was made, and reads the project again. */
  async refresh({ changes }: FixPlan): Promise<void> {
    for (const { path } of changes.filter((change) => this.isOutdated(change))) this.changedFiles.add(path);
    this.analysis = await analyze(this.analysis.context.request);
  }

  /** The plan for the findings whose identity is given, or for all. It fits the files as they are now. */
  async plan(only?: ReadonlySet<string>): Promise<FixPlan> {
    for (;;) {
      const known = this.changedFiles.size;
      const plan = await this.runRounds(
        (finding) => this.isSelected(finding) && (only?.has(identityOf(finding)) ?? true),
      );
      for (const { finding, reason } of plan.skipped) if (reason === CHANGED_SINCE) this.changedFiles.add(finding.path);
      if (this.changedFiles.size === known && !plan.changes.some((change) => this.isOutdated(change))) return plan;
      // What a skipped file imports has to stay, so the rest of the plan is void too.
      await this.refresh(plan);
    }
  }

  private isOutdated({ path, before }: FileChange): boolean {
    const { source } = this.analysis.context.project;
    return source.typeOf(path) !== 'file' || !source.readBytes(path).equals(before);
  }

  private isSelected(finding: Finding): boolean {
    const { rules, accepts, scope } = this.request;
    if (!isFixable(finding) || !isInScope(scope, finding.path)) return false;
    return (rules?.includes(finding.rule) ?? true) && (accepts?.(finding) ?? true);
  }

  private isAllowed(finding: Finding): boolean {
    const { minConfidence = 'safe', allowRemoveFiles = false } = this.request;
    return isAsSureAs(finding, minConfidence) && (allowRemoveFiles || !removesFile(finding));
  }

  private async runRounds(isSelected: (finding: Finding) => boolean): Promise<FixPlan> {
    const first = this.analysis;
    const draft = new Draft(first.context.project.source);
    const fixed: Finding[] = [];
    const obstacleOf = (path: string): string | undefined =>
      this.changedFiles.has(path) ? CHANGED_SINCE : this.avoided.get(first.context.project.workspaceOf(path).directory);
    for (let current = first, rounds = 1; ; rounds++) {
      const { context } = current;
      const selected = current.findings.filter(isSelected);
      const orphans = draft.changes
        .filter(({ path, after }) => after && isCodeFile(path))
        .flatMap(({ path }) => orphansIn(context, path, first.context.factsOf(path).module?.unusedLocals ?? []));
      const allowed = selected.filter((finding) => this.isAllowed(finding));
      const round = planRound(context, allowed, orphans, this.inspector, obstacleOf);
      for (const file of round.files) draft.apply(file);
      for (const finding of round.fixed) fixed.push(finding);
      if (round.files.length === 0 || rounds === MAX_ROUNDS) {
        const withheld = selected.filter((finding) => !this.isAllowed(finding));
        return { changes: draft.changes, fixed: asFirstSeen(fixed, first), skipped: round.skipped, withheld };
      }
      current = await analyzeDraft(current, draft, round);
    }
  }
}

function hasUnjudgedComments({ context, rules }: AnalysisResult): boolean {
  const isJudged = (name: string): boolean => rules.some((rule) => namesRule(name, rule));
  return context.sources.some((path) =>
    context
      .factsOf(path)
      .suppressions.some(
        (each) => each.dialect !== 'jscpd' && (each.rules.length === 0 || !each.rules.every(isJudged)),
      ),
  );
}

function analyzeDraft({ context }: AnalysisResult, { source }: Draft, { files }: RoundResult): Promise<AnalysisResult> {
  const facts = new Map(context.sources.map((path) => [path, context.factsOf(path)]));
  for (const { path } of files) facts.delete(path);
  return analyze({
    ...context.request,
    source,
    cache: false,
    threads: 1,
    onProgress: undefined,
    reuseFacts: (path) => facts.get(path),
  });
}

/** A later round sees a finding at its place in the edited text, but the user knows the original. */
function asFirstSeen(findings: readonly Finding[], first: AnalysisResult): Finding[] {
  const originals = groupedBy(first.findings, identityOf);
  const seen = findings.map((finding) => {
    const namesakes = originals.get(identityOf(finding));
    return namesakes?.length === 1 ? namesakes[0] : finding;
  });
  return [...new Set(seen)].sort(comparePlaces);
}
