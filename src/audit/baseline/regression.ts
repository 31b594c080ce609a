// A gate on the number of findings alone, for a project that wants no list of them.
import type { AnalysisResult } from '../../analysis/request.ts';
import { UserError } from '../../findings/diagnostic.ts';
import { effectiveSeverity } from '../../findings/grades.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { counted, jsonText } from '../../findings/wording.ts';
import { asObject } from '../../project/jsonc.ts';
import { coverageOf } from './apply.ts';
import { entriesOf, readJsonFile, writeBaselineText } from './baseline-file.ts';
import { folderOfEntries } from './baseline-folder.ts';

const FORMAT_VERSION = 1;
const SAVE_FLAG = '--save-regression-baseline';

export interface Tolerance {
  readonly amount: number;
  readonly isPercent: boolean;
}

interface Counts {
  readonly before: number;
  readonly now: number;
}

export function saveRegressionBaseline(result: AnalysisResult, file: string): void {
  const groups = groupedBy(countedFindings(result), ({ rule }) => rule);
  const ids = result.rules.map(({ id }) => id).sort();
  const byRule = Object.fromEntries(ids.map((id) => [id, groups.get(id)?.length ?? 0]));
  writeBaselineText(file, jsonText({ regressionVersion: FORMAT_VERSION, byRule }));
}

/** `file` holds saved counts or a baseline. Without one, the config's `regression.baseline` has the counts. */
export function regressionGates(result: AnalysisResult, file: string | undefined, tolerance?: Tolerance): string[] {
  const { before, now } = file === undefined ? configuredCounts(result) : savedCounts(result, file);
  const { amount = 0, isPercent = false } = tolerance ?? {};
  const allowed = isPercent ? Math.floor((before * amount) / 100) : amount;
  if (now <= before + allowed) return [];
  return [`Regression: ${counted(now, 'finding')}, up from ${before}, with a tolerance of ${allowed}.`];
}

function countedFindings({ findings }: AnalysisResult): AnalysisResult['findings'] {
  return findings.filter((finding) => effectiveSeverity(finding) !== 'info');
}

function savedCounts(result: AnalysisResult, file: string): Counts {
  const json = readJsonFile(file, SAVE_FLAG);
  if ('baselineVersion' in json) {
    const entries = entriesOf(json, file);
    const isCovered = coverageOf(result, folderOfEntries(result.context, entries));
    return { before: entries.filter(isCovered).length, now: result.findings.length };
  }
  const fallowTotal = asObject(json.check).total_issues;
  if (typeof fallowTotal === 'number') return { before: fallowTotal, now: deadCodeCount(result) };
  const saved = new Map(Object.entries(asObject(json.byRule)));
  if (json.regressionVersion !== FORMAT_VERSION || ![...saved.values()].every(Number.isInteger)) {
    throw new UserError(`${file} holds no counts that this coppice reads. ${SAVE_FLAG} writes them.`);
  }
  return {
    before: result.rules.reduce((sum, { id }) => sum + Number(saved.get(id) ?? 0), 0),
    now: countedFindings(result).filter(({ rule }) => saved.has(rule)).length,
  };
}

/** As in fallow, the config's counts are of dead code. */
function configuredCounts(result: AnalysisResult): Counts {
  const { baseline } = result.context.config.regression;
  if (!baseline?.size) {
    throw new UserError(
      `--fail-on-regression has no counts to compare with. Write them with ${SAVE_FLAG} <file> and pass --regression-baseline <file>, or set "regression.baseline" in the config.`,
    );
  }
  const before = baseline.get('totalIssues') ?? [...baseline.values()].reduce((sum, count) => sum + count, 0);
  return { before, now: deadCodeCount(result) };
}

function deadCodeCount(result: AnalysisResult): number {
  const rules = result.rules.filter(({ analysis }) => analysis === 'dead-code' || analysis === 'architecture');
  const ids = new Set(rules.map(({ id }) => id));
  return countedFindings(result).filter(({ rule }) => ids.has(rule)).length;
}
