import { join } from 'node:path';
import { UserError } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import { type FixPlan, identityOf, type Planner } from '../plan/planner.ts';
import { removesFile } from '../plan/targets.ts';
import type { Journal } from '../write/journal.ts';
import { bisect } from './bisect.ts';
import { checkCommand, runCheck } from './command.ts';

export interface VerifyRequest {
  /** A line for the shell. The project's own `tsc --noEmit` when left out. */
  readonly command?: string;
  /** Aborting stops the command and restores the files. */
  readonly signal?: AbortSignal;
  readonly onStep?: (message: string) => void;
}

/** A finding whose fix made the command fail. */
export interface LiveFinding {
  readonly finding: Finding;
  /** What to add so that it is not reported again. */
  readonly suppression: string;
}

function suppressionFor(finding: Finding): string {
  const { rule, name } = finding;
  if (rule === 'unused-dependency') return `"ignoreDependencies": [${JSON.stringify(name)}]`;
  if (rule === 'unused-asset') return `"ignoreFindings": [${JSON.stringify(finding.path)}]`;
  const opener = finding.path.endsWith('.yaml') ? '#' : '//';
  return `${opener} coppice-ignore-${removesFile(finding) ? 'file' : 'next-line'} ${rule} -- used in a way that coppice cannot see`;
}

/** Narrows a plan to the part with which the command still passes. It leaves the files as they were. */
export async function verifyPlan(
  planner: Planner,
  journal: Journal,
  whole: FixPlan,
  { command, signal, onStep }: VerifyRequest,
): Promise<{ plan: FixPlan; live: LiveFinding[] }> {
  const { project, request } = planner.analysis.context;
  const home = request.scope?.home ?? '';
  const directory = join(project.root, home);
  const check = checkCommand(project, command, home);
  onStep?.(`Running ${check.label} before any edit`);
  const baseline = await runCheck(check, directory, signal);
  if (!baseline.passed)
    throw new UserError(
      `"${check.label}" fails before any edit, so it cannot judge one.\n${baseline.output.trim()}`.trim(),
    );

  const findings = new Map(whole.fixed.map((finding) => [identityOf(finding), finding]));
  const { accepted, rejected } = await bisect([...findings.keys()], async (passed, batch) => {
    const plan = await planner.plan(new Set([...passed, ...batch]));
    const fixed = new Set(plan.fixed.map(identityOf));
    const effective = batch.filter((identity) => fixed.has(identity));
    if (effective.length === 0) return { effective, passed: true };
    onStep?.(
      `Running ${check.label} with ${effective.length} more of ${findings.size} fixes; ${passed.length} have passed`,
    );
    journal.write(plan.changes);
    try {
      return { effective, passed: (await runCheck(check, directory, signal)).passed };
    } finally {
      journal.rollBack();
    }
  });
  const plan = await planner.plan(new Set(accepted));
  signal?.throwIfAborted();
  const settled = new Set([...accepted, ...rejected]);
  const blocked = [...findings]
    .filter(([identity]) => !settled.has(identity))
    .map(([, finding]) => ({ finding, reason: 'Code that proved to be live needs it' }));
  const live = rejected
    .map((identity) => findings.get(identity)!)
    .map((finding) => ({ finding, suppression: suppressionFor(finding) }));
  return {
    plan: { ...plan, skipped: [...whole.skipped, ...plan.skipped, ...blocked], withheld: whole.withheld },
    live,
  };
}
