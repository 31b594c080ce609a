import { isHiddenByConfig } from '../../analysis/config-filter.ts';
import type { AnalysisResult } from '../../analysis/request.ts';
import type { Diagnostic } from '../../findings/diagnostic.ts';
import { countFailing, isAsSureAs } from '../../findings/grades.ts';
import { type FormatName, render } from '../../output/format-list.ts';
import type { Presentation, Report } from '../../output/report.ts';
import { timingsText } from '../../output/terminal/diagnostics.ts';
import { repositoryPrefix } from '../../project/disk-paths.ts';
import type { OptionValues } from '../arguments/option.ts';
import { terminalPrefix } from '../arguments/typed-paths.ts';
import type { Invocation } from '../command.ts';
import { groupFindings } from './group-findings.ts';
import { usesColor } from '../process/io.ts';
import type { reportOptions, scanOptions } from '../options/option-sets.ts';
import { printDiagnostics } from './print-diagnostics.ts';
import { writeOutput } from './write-output.ts';

type ReportInvocation = Invocation<typeof scanOptions & typeof reportOptions>;

/** Prints a result in the chosen format and returns the exit code. A `verdict` decides that code. */
export async function printReport(
  invocation: ReportInvocation,
  result: AnalysisResult,
  audit: Pick<Report, 'verdict' | 'resolved'> = {},
): Promise<number> {
  const { options, io } = invocation;
  const report = await buildReport(invocation, result, audit);
  const presentation: Presentation = {
    color: options.outputFile === undefined && usesColor(io, io.stdout),
    pathPrefix: terminalPrefix(result.context.project.root, io.cwd),
    summaryOnly: options.summary,
    showAll: options.all,
  };
  if (!options.quiet && !options.ci) printDiagnostics(diagnosticsToShow(result, options), io, presentation);
  const text = await render(formatOf(options), report, presentation);
  writeOutput(text, options.outputFile, io);
  if (options.sarifFile !== undefined) writeOutput(await render('sarif', report, presentation), options.sarifFile, io);
  if (options.performance) io.stderr.write(timingsText(result.timings));
  return report.failed && !options.noExitCode ? 1 : 0;
}

export function formatOf({ format, ci }: OptionValues<typeof reportOptions>): FormatName {
  return format ?? (ci ? 'sarif' : 'human');
}

/** A broken fixture that the config already hides is not worth a warning on every run. JSON still lists it. */
function diagnosticsToShow(
  { diagnostics, context }: AnalysisResult,
  options: ReportInvocation['options'],
): Diagnostic[] {
  const isHidden = ({ code, path }: Diagnostic): boolean =>
    path !== undefined && !code.endsWith('-config') && isHiddenByConfig(context, path);
  return diagnostics.filter(
    (diagnostic) => !(options.noConfigHints && diagnostic.level === 'hint') && (options.all || !isHidden(diagnostic)),
  );
}

export async function buildReport(
  { command, options }: ReportInvocation,
  result: AnalysisResult,
  audit: Pick<Report, 'verdict' | 'resolved'>,
): Promise<Report> {
  const { context, diagnostics, rules, summary, sections, failedGates } = result;

  const findings = result.findings.filter((finding) => isAsSureAs(finding, options.minConfidence ?? 'review'));
  const failing = countFailing(findings, options.failOnIssues || options.ci);
  return {
    command,
    findings,
    diagnostics,
    rules,
    summary,
    sections,
    failedGates,
    ...audit,
    failed: audit.verdict ? audit.verdict === 'fail' : failing > toleratedBy(options) || failedGates.length > 0,
    grouping: options.groupBy && (await groupFindings(findings, options.groupBy, context)),
    map: options.format === 'html' ? (await import('./project-map.ts')).projectMap(result) : undefined,
    timings: options.performance ? result.timings : undefined,
    repositoryPrefix: repositoryPrefix(context.project.root),
    readText: (path) => context.project.readText(path),
  };
}

/** With a regression gate, the old findings are the very ones that must not fail the run. */
function toleratedBy(options: ReportInvocation['options']): number {
  const leavesItToGate = 'failOnRegression' in options && options.failOnRegression && !options.failOnIssues;
  return options.maxIssues ?? (leavesItToGate ? Infinity : 0);
}
