// What other code may use of `fix`. Nothing here prints.
import type { AnalysisResult } from '../analysis/request.ts';
import { type Diagnostic, UserError } from '../findings/diagnostic.ts';
import type { Finding } from '../findings/finding.ts';
import type { Location } from '../project/locate.ts';
import { type Savings, savingsOf } from './diff.ts';
import { type InstallCommand, installCommands } from './install-command.ts';
import { Inspector } from './plan/inspector.ts';
import { type FixPlan, identityOf, Planner, type PlanRequest } from './plan/planner.ts';
import { isFixable, planRound } from './plan/round.ts';
import type { FileEdits } from './plan/round-result.ts';
import { understandingOf } from './plan/understanding.ts';
import { type LiveFinding, verifyPlan, type VerifyRequest } from './verify/verify.ts';
import { Journal, type UndoResult } from './write/journal.ts';
import { findLastFix } from './write/last-fix.ts';

export interface FixRequest extends PlanRequest {
  /** Without it, the result is a preview. */
  readonly write?: boolean;
  /** Writes even where the analysis did not understand the project. So does `verify`. */
  readonly force?: boolean;
  /** Keeps only the fixes with which a command passes. It writes the files to try them. */
  readonly verify?: VerifyRequest;
  /** Is shown the plan, and picks the findings to fix. */
  readonly choose?: (plan: FixPlan) => Promise<readonly Finding[]>;
  /** Called before the files are written for good, which happens in one synchronous step. */
  readonly beforeWrite?: () => void;
}

export interface FixResult extends FixPlan {
  readonly isWritten: boolean;
  /** For a preview: why writing it would be refused. */
  readonly refusal: string | undefined;
  readonly saved: Savings;
  /** In the order of `changes`. */
  readonly savedByFile: readonly Savings[];
  readonly live: readonly LiveFinding[];
  readonly install: readonly InstallCommand[];
  readonly diagnostics: readonly Diagnostic[];
}

const WAY_OUT = 'Nothing was written. To fix it all the same, add --verify with a command that tests it, or --force.';

/** Removes the selected dead code with all that only it used. `unifiedDiff` in diff.ts prints the changes. */
export async function fix(request: FixRequest): Promise<FixResult> {
  const { write = false, verify, choose } = request;
  const journal = new Journal(request.root, request.scope?.home);
  if (write || verify) journal.requireSettled();
  const planner = await Planner.open(request);
  const refusal = request.force || verify ? undefined : avoidMisunderstood(planner);
  if (refusal !== undefined && write) throw new UserError(`${refusal}\n${WAY_OUT}`);
  let plan = await planner.plan();
  let live: LiveFinding[] = [];
  if (choose && plan.changes.length > 0) {
    const chosen = await choose(plan);
    await planner.refresh(plan);
    plan = await planner.plan(new Set(chosen.map(identityOf)));
  }
  if (verify && plan.changes.length > 0) ({ plan, live } = await verifyPlan(planner, journal, plan, verify));
  const isWritten = write && plan.changes.length > 0;
  if (isWritten) {
    request.beforeWrite?.();
    journal.write(plan.changes);
    journal.commit();
  }
  const { context, diagnostics } = planner.analysis;
  const manifests = plan.fixed.filter(({ rule }) => rule === 'unused-dependency' || rule === 'unused-catalog-entry');
  const install = installCommands(
    context.project,
    manifests.map(({ path }) => path),
  );
  return {
    ...plan,
    isWritten,
    refusal,
    saved: savingsOf(plan.changes),
    savedByFile: plan.changes.map((change) => savingsOf([change])),
    live,
    install,
    diagnostics:
      refusal === undefined
        ? diagnostics
        : [{ code: 'not-understood', level: 'warning', message: refusal }, ...diagnostics],
  };
}

/** Gives the reason to refuse the whole fix, or else keeps it out of the few workspaces that were not understood. */
function avoidMisunderstood(planner: Planner): string | undefined {
  const { gaps, refusal } = understandingOf(planner.analysis.context);
  if (refusal)
    return `coppice did not understand this project, so live code may look dead: ${refusal.reason}. ${refusal.remedy}`;
  for (const [{ directory }, { reason }] of gaps)
    planner.avoidWorkspace(directory, `Its workspace was not understood, so it takes --force: ${reason}`);
  return undefined;
}

/**
 * The text edits that fix one finding of an analysis, with the imports and helpers that only it used. Empty when it
 * cannot be fixed alone. The finding's confidence is the caller's to judge.
 */
export function editsForFinding({ context }: Pick<AnalysisResult, 'context'>, finding: Finding): FileEdits[] {
  return isFixable(finding) ? planRound(context, [finding], [], new Inspector(), () => undefined).files : [];
}

/** Restores what the last fix in the scope changed. Undefined when there is none. */
export function undoFix(location: Location, { skipConflicts = false } = {}): UndoResult | undefined {
  return findLastFix(location)?.undo(skipConflicts);
}
