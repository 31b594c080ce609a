import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { RuleContext } from '../../analysis/rule.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { measuredFiles, type MeasuredFunction } from '../functions.ts';
import { shownPath } from '../shown-path.ts';
import { alignReport, type FunctionCoverage } from './align-report.ts';
import { CoveragePaths } from './coverage-paths.ts';
import type { ReportedFile } from './coverage-report.ts';
import { readIstanbul } from './istanbul.ts';
import { parseLcov } from './lcov.ts';
import { readTextFile } from '../../project/text-encoding.ts';

export type Coverage = ReadonlyMap<MeasuredFunction, FunctionCoverage>;

const REPORT_NAMES = ['coverage-final.json', 'lcov.info'];

/** The tests' coverage of each function that `--coverage` has data on. */
export function testCoverage(context: RuleContext): Coverage {
  const given = context.config.health.coverage;
  if (!given) return new Map();
  const path = resolve(context.project.root, given);
  const file = reportIn(path);
  if (!file) throw new UserError(`No coverage at ${shownPath(context, path)}: expected ${REPORT_NAMES.join(' or ')}.`);
  return readCoverage(context, file);
}

/** The report that a path means: the file itself, or the usual one in a folder. */
export function reportIn(path: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats && path;
  return REPORT_NAMES.map((name) => join(path, name)).find((candidate) => existsSync(candidate));
}

export function readCoverage(context: RuleContext, file: string): Coverage {
  const paths = new CoveragePaths(context, file);
  const coverage = new Map<MeasuredFunction, FunctionCoverage>();
  for (const report of parseReport(context, file)) {
    const measured = context.shared(measuredFiles).get(paths.resolve(report.path) ?? '');
    if (!measured) continue;
    const aligned = alignReport(report, measured, context.project.readText(measured.path) ?? '');
    if (!aligned) reportStale(context, measured.path);
    for (const [index, figures] of aligned?.entries() ?? []) {
      const unit = measured.functions[index];
      coverage.set(unit, merged(figures, coverage.get(unit)));
    }
  }
  paths.reportStrangers(shownPath(context, file));
  return coverage;
}

/** Joined lcov files name a source once for each run. */
function merged(next: FunctionCoverage, earlier: FunctionCoverage | undefined): FunctionCoverage {
  if (!earlier) return next;
  const { percent = earlier.percent, calls } = next;
  return {
    percent: percent === undefined ? undefined : Math.max(percent, earlier.percent ?? 0),
    calls: calls === undefined ? earlier.calls : calls + (earlier.calls ?? 0),
  };
}

/** The files that coverage was found to describe in another revision. */
export function staleFiles(): Set<string> {
  return new Set();
}

export function reportStale(context: RuleContext, path: string): void {
  context.shared(staleFiles).add(path);
  const message = 'The coverage was recorded for another revision of this file, and is left out. Record it again.';
  context.report({ code: 'coverage-stale', level: 'warning', message, path });
}

function parseReport(context: RuleContext, file: string): readonly ReportedFile[] {
  const name = shownPath(context, file);
  const text = attempt(() => readTextFile(file).trim(), `Cannot read the coverage in ${name}`);
  if (text === '') throw new UserError(`${name} is empty: the run that wrote it covered no file.`);
  if (/^(?:TN|SF):/.test(text)) {
    const { files, isTruncated } = parseLcov(text);
    const message = `${name} is truncated. Its last file is left out, and others may be missing.`;
    if (isTruncated) context.report({ code: 'coverage-truncated', level: 'warning', message });
    return files;
  }
  const json = attempt((): unknown => JSON.parse(text), `${name} is truncated, or is neither Istanbul JSON nor lcov`);
  const files = readIstanbul(json);
  if (!files) throw new UserError(`${name} is not Istanbul coverage: expected ${REPORT_NAMES.join(' or ')}.`);
  return files;
}

function attempt<Value>(action: () => Value, failure: string): Value {
  try {
    return action();
  } catch (error) {
    // V8 quotes the text around a JSON error, line breaks and all.
    throw new UserError(`${failure} (${(error as Error).message.replace(/\s+/g, ' ')}).`);
  }
}
