import { isHiddenByConfig } from '../../analysis/config-filter.ts';
import type { AnalysisResult } from '../../analysis/request.ts';
import { type Diagnostic, saysEmpty } from '../../findings/diagnostic.ts';
import { countFailing, isAsSureAs } from '../../findings/grades.ts';
import { type FormatName, render, TERMINAL_FORMATS } from '../../output/format-list.ts';
import type { Presentation, Report } from '../../output/report.ts';
import { timingsText } from '../../output/terminal/diagnostics.ts';
import { repositoryPrefix } from '../../project/disk-paths.ts';
import { baseFolderOf } from '../../project/locate.ts';
import { join } from '../../project/paths.ts';
import type { OptionValues } from '../arguments/option.ts';
import type { Invocation } from '../command.ts';
import { groupFindings } from './group-findings.ts';
import { usesColor } from '../process/io.ts';
import type { reportOptions, scanOptions } from '../options/option-sets.ts';
import type { Site } from '../steps/open-project.ts';
import { printDiagnostics } from './print-diagnostics.ts';
import { writeOutput } from './write-output.ts';

type ReportInvocation = Invocation<typeof scanOptions & typeof reportOptions>;
/** An analysis, or an audit. */
type Outcome = AnalysisResult & Pick<Report, 'verdict' | 'resolved'>;

/** Prints a result in the chosen format and returns the exit code. A `verdict` decides that code. */
export async function printReport(invocation: ReportInvocation, site: Site, result: Outcome): Promise<number> {
  const { options, io } = invocation;
  const format = formatOf(options);
  const report = await buildReport(invocation, site, result, format);
  const presentation: Presentation = {
    color: options.outputFile === undefined && usesColor(io, io.stdout),
    summaryOnly: options.summary,
    showAll: options.all,
    suggest: site.suggestions.line,
  };
  if (!options.quiet && !options.ci) printDiagnostics(diagnosticsToShow(result, options), io, site, options.all);
  writeOutput(await render(format, report, presentation), options.outputFile, io);
  if (options.sarifFile !== undefined) {
    const sarif = await render('sarif', await buildReport(invocation, site, result, 'sarif'), presentation);
    writeOutput(sarif, options.sarifFile, io);
  }
  if (options.performance) io.stderr.write(timingsText(result.timings));
  const failsAsEmpty = options.failOnEmpty && result.diagnostics.some(saysEmpty);
  return failsAsEmpty || (report.failed && !options.noExitCode) ? 1 : 0;
}

export function formatOf({ format, ci }: OptionValues<typeof reportOptions>): FormatName {
  return format ?? (ci ? 'sarif' : 'human');
}

/** A broken fixture that the config already hides is not worth a warning on every run. JSON still lists it. */
function diagnosticsToShow({ diagnostics, context }: Outcome, options: ReportInvocation['options']): Diagnostic[] {
  const isHidden = ({ code, path }: Diagnostic): boolean =>
    path !== undefined && !code.endsWith('-config') && isHiddenByConfig(context, path);
  const isInReport = (diagnostic: Diagnostic): boolean =>
    saysEmpty(diagnostic) && formatOf(options) === 'human' && options.outputFile === undefined;
  return diagnostics
    .filter((diagnostic) => !isInReport(diagnostic) && !(options.noConfigHints && diagnostic.level === 'hint'))
    .filter((diagnostic) => options.all || !isHidden(diagnostic));
}

/** Its paths start where those of the format do. */
export async function buildReport(
  { command, options }: ReportInvocation,
  site: Site,
  result: Outcome,
  format: FormatName,
): Promise<Report> {
  const { context, diagnostics, rules, summary } = result;
  const viewpoint = TERMINAL_FORMATS.has(format) ? site.fromCwd : site.fromBase;
  const kept = result.findings.filter((finding) => isAsSureAs(finding, options.minConfidence ?? 'review'));
  const findings = viewpoint.of(kept);
  const emptiness = options.failOnEmpty ? viewpoint.of(diagnostics.filter(saysEmpty)) : [];
  const failedGates = [...result.failedGates, ...emptiness.map(({ message }) => message)];
  const verdict = result.verdict && (emptiness.length > 0 ? 'fail' : result.verdict);
  const failing = countFailing(findings, options.failOnIssues || options.ci);
  return {
    command,
    findings,
    diagnostics: viewpoint.of(diagnostics),
    rules,
    summary,
    sections: viewpoint.of(result.sections),
    failedGates,
    verdict,
    resolved: viewpoint.of(result.resolved),
    failed: verdict ? verdict === 'fail' : failing > toleratedBy(options) || failedGates.length > 0,
    grouping: options.groupBy && (await groupFindings(kept, findings, options.groupBy, { context, viewpoint })),
    map: format === 'html' ? viewpoint.of((await import('./project-map.ts')).projectMap(result)) : undefined,
    timings: options.performance ? result.timings : undefined,
    repositoryPrefix: repositoryPrefix(baseFolderOf(site)),
    readText: (path) => context.project.readText(join(site.scope?.base ?? '', path)),
  };
}

/** With a regression gate, the old findings are the very ones that must not fail the run. */
function toleratedBy(options: ReportInvocation['options']): number {
  const leavesItToGate = 'failOnRegression' in options && options.failOnRegression && !options.failOnIssues;
  return options.maxIssues ?? (leavesItToGate ? Infinity : 0);
}
