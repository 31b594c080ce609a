import { defaultAnalyses } from '../../analysis/request.ts';
import { audit, type AuditResult } from '../../audit/audit.ts';
import { inputPath } from '../arguments/typed-paths.ts';
import { baselineOption } from '../options/adoption-options.ts';
import type { Invocation } from '../command.ts';
import type { OpenedProject } from './open-project.ts';
import { complexityOptions, reportOptions, scanOptions, selectionOptions } from '../options/option-sets.ts';
import { choiceOption, overriding, switchOption, textOption, type Option } from '../arguments/option.ts';
import { runWith } from './run-analysis.ts';
import { selectRules } from '../../analysis/select-rules.ts';

const baselineOf = (analysis: string, key: string): Option<string | undefined> =>
  overriding(
    `audit.${key}`,
    textOption(`--${analysis}-baseline <file>`, `A baseline that "coppice ${analysis}" saved`),
  );

export const auditOptions = {
  base: textOption('--base, --changed-since <ref>', 'The branch or commit that the change is for'),
  staged: switchOption('--staged', 'Judge what is staged for the next commit'),
  gate: overriding('audit.gate', choiceOption('--gate <which>', 'The findings that count', ['new-only', 'all'])),
  baseline: baselineOption,
  deadCodeBaseline: baselineOf('dead-code', 'deadCodeBaseline'),
  healthBaseline: baselineOf('health', 'healthBaseline'),
  dupesBaseline: baselineOf('dupes', 'dupesBaseline'),
  ...scanOptions,
  ...selectionOptions,
  ...reportOptions,
  ...complexityOptions,
};

/** Audits as the flags say. */
export function runAudit(invocation: Invocation<typeof auditOptions>, project: OpenedProject): Promise<AuditResult> {
  const { options, io } = invocation;
  const { base, staged, minConfidence, maxIssues } = options;
  const locate = (typed: string): string => inputPath(typed, project, io.cwd);
  const flagged = (['deadCodeBaseline', 'healthBaseline', 'dupesBaseline'] as const).flatMap((key) =>
    options[key] === undefined ? [] : [[key, locate(options[key])]],
  );
  const config = { ...project.config, audit: { ...project.config.audit, ...Object.fromEntries(flagged) } };
  const selection = selectRules({ analyses: defaultAnalyses(config) }, options, config);
  return runWith(invocation, project, { ...selection, config }, (request) =>
    audit(request, {
      base,
      staged,
      minConfidence,
      maxIssues,
      env: io.env,
      baselines: options.baseline.map(locate),
      failOnWarnings: options.failOnIssues || options.ci,
    }),
  );
}
