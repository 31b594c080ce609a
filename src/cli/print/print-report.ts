import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { isHiddenByConfig } from '../../analysis/config-filter.ts';
import type { AnalysisResult } from '../../analysis/request.ts';
import { UserError, type Diagnostic } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import { CONFIDENCES } from '../../findings/grades.ts';
import { render } from '../../output/format-list.ts';
import type { Presentation, Report } from '../../output/report.ts';
import { diagnosticsText, timingsText } from '../../output/terminal/diagnostics.ts';
import { palette } from '../../output/terminal/palette.ts';
import type { Invocation } from '../command.ts';
import { groupFindings } from './group-findings.ts';
import { usesColor, type Io } from '../process/io.ts';
import type { reportOptions, scanOptions } from '../options/option-sets.ts';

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
    pathPrefix: prefixFrom(io.cwd, result.context.project.root),
    summaryOnly: options.summary,
    showAll: options.all,
  };
  if (!options.quiet && !options.ci) printDiagnostics(diagnosticsToShow(result, options), io, presentation);
  const text = await render(options.format ?? (options.ci ? 'sarif' : 'human'), report, presentation);
  if (options.outputFile === undefined) io.stdout.write(text);
  else writeOutputFile(options.outputFile, text, io);
  if (options.sarifFile !== undefined)
    writeOutputFile(options.sarifFile, await render('sarif', report, presentation), io);
  if (options.performance) io.stderr.write(timingsText(result.timings));
  return report.failed && !options.noExitCode ? 1 : 0;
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

export function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  io: Io,
  { pathPrefix = '', showAll = false }: Partial<Presentation> = {},
): void {
  if (diagnostics.length === 0) return;
  io.stderr.write(diagnosticsText(diagnostics, palette(usesColor(io, io.stderr)), { pathPrefix, showAll }));
}

export async function buildReport(
  { command, options }: ReportInvocation,
  result: AnalysisResult,
  audit: Pick<Report, 'verdict' | 'resolved'>,
): Promise<Report> {
  const { context, diagnostics, rules, summary, sections, failedGates } = result;
  const leastSure = CONFIDENCES.indexOf(options.minConfidence ?? 'review');
  const findings = result.findings.filter(({ confidence }) => CONFIDENCES.indexOf(confidence) <= leastSure);
  const failing = findings.filter((finding) => failsRun(finding, options.failOnIssues || options.ci));
  return {
    command,
    findings,
    diagnostics,
    rules,
    summary,
    sections,
    failedGates,
    ...audit,
    failed: audit.verdict ? audit.verdict === 'fail' : failing.length > toleratedBy(options) || failedGates.length > 0,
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

function failsRun({ severity, confidence }: Finding, failOnWarnings: boolean): boolean {
  return confidence !== 'review' && (severity === 'error' || (failOnWarnings && severity === 'warn'));
}

export function writeOutputFile(typed: string, text: string, io: Io): void {
  const path = resolve(io.cwd, typed);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new UserError(`Cannot write "${typed}": ${(error as Error).message}`);
  }
}

export function repositoryPrefix(root: string): string {
  for (let directory = root; ; directory = dirname(directory)) {
    if (existsSync(join(directory, '.git'))) return prefixFrom(directory, root);
    if (directory === dirname(directory)) return '';
  }
}

function prefixFrom(directory: string, root: string): string {
  const path = relative(directory, root);
  if (path === '') return '';
  return `${(path.startsWith('..') && root.length < path.length ? root : path).replaceAll('\\', '/')}/`;
}
