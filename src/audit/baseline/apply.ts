import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { reportScope } from '../../analysis/report-scope.ts';
import type { AnalysisRequest, AnalysisResult } from '../../analysis/request.ts';
import { type Diagnostic, UserError } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { counted } from '../../findings/wording.ts';
import { pathFrom } from '../../project/disk-paths.ts';
import { withEvidence, worsenings } from '../worsening.ts';
import { type BaselineEntry, entriesOf, entryOf, readJsonFile, writeBaseline } from './baseline-file.ts';
import { knownToRival } from './rival-baselines.ts';

const SAVE_FLAG = '--save-baseline';

export function configuredBaselines({ root, config: { audit } }: AnalysisRequest): string[] {
  const files = [audit.deadCodeBaseline, audit.healthBaseline, audit.dupesBaseline];
  return files.flatMap((file) => (file === undefined ? [] : [resolve(root, file)]));
}

/** Leaves out the findings that the files know, unless they got worse. `prune` drops stale entries from the files. */
export function applyBaselines(result: AnalysisResult, files: readonly string[], prune = false): AnalysisResult {
  if (files.length === 0) return result;
  const known = new Map<Finding, BaselineEntry>();
  const diagnostics: Diagnostic[] = [];
  let staleCount = 0;
  for (const file of new Set(files)) {
    const json = readJsonFile(file, SAVE_FLAG);
    const entries = knownToRival(json, result.findings)?.map(entryOf) ?? entriesOf(json, file);
    const matches = match(entries, result.findings);
    for (const [finding, entry] of matches) known.set(finding, entry);
    const used = new Set(matches.values());
    const stale = new Set(entries.filter(coverageOf(result)).filter((entry) => !used.has(entry)));
    if (stale.size === 0) continue;
    if (prune)
      writeBaseline(
        file,
        entries.filter((entry) => !stale.has(entry)),
      );
    else staleCount += stale.size;
    diagnostics.push(staleNotice(pathFrom(result.context.project.root, file), [...stale], prune));
  }
  const findings = result.findings.flatMap((finding) => {
    const entry = known.get(finding);
    if (!entry) return [finding];
    const worse = worsenings(entry.metrics, finding.metrics, result.context.config.health);
    return worse.length > 0 ? [withEvidence(finding, worse)] : [];
  });
  return {
    ...result,
    findings,
    diagnostics: [...result.diagnostics, ...diagnostics],
    summary: {
      ...result.summary,
      baselined: result.findings.length - findings.length,
      staleBaselineEntries: staleCount,
    },
  };
}

/** Entries that the run could not have seen again are kept, so several analyses can share one file. */
export function saveBaseline(result: AnalysisResult, file: string): void {
  const isCovered = coverageOf(result);
  const kept = earlierEntries(file).filter((entry) => !isCovered(entry));
  const entries = new Map([...kept, ...result.findings.map(entryOf)].map((entry) => [entry.fingerprint, entry]));
  writeBaseline(file, [...entries.values()]);
}

function earlierEntries(file: string): BaselineEntry[] {
  try {
    return existsSync(file) ? entriesOf(readJsonFile(file, SAVE_FLAG), file) : [];
  } catch (error) {
    // Saving is the way to mend a broken baseline.
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** Whether the run would have found an entry's finding, if it were still there. */
export function coverageOf({ rules, context }: AnalysisResult): (entry: BaselineEntry) => boolean {
  // `health --top` leaves out all but the worst findings.
  const whole = rules.filter(({ analysis }) => analysis !== 'health' || !context.request.health?.top);
  const ids = new Set(whole.map(({ id }) => id));
  const isInScope = reportScope(context.project, context.request);
  return ({ rule, path }) => ids.has(rule) && isInScope(path);
}

function match(entries: readonly BaselineEntry[], findings: readonly Finding[]): Map<Finding, BaselineEntry> {
  const unused = new Map(entries.map((entry) => [entry.fingerprint, entry]));
  const matches = new Map<Finding, BaselineEntry>();
  for (const finding of findings) {
    const entry = unused.get(finding.fingerprint);
    if (entry && unused.delete(entry.fingerprint)) matches.set(finding, entry);
  }
  // A clone's fingerprint follows its code. One that an edit shortened or split is still the one in those files.
  const filesOf = ({ rule, path, related = [] }: BaselineEntry): string => [rule, path, ...related].join('\0');
  const spare = groupedBy(unused.values(), filesOf);
  for (const finding of findings) {
    const tokens = matches.has(finding) ? undefined : finding.metrics?.tokens;
    if (tokens === undefined) continue;
    const entry = spare.get(filesOf(entryOf(finding)))?.find(({ metrics }) => (metrics?.tokens ?? 0) >= tokens);
    if (entry) matches.set(finding, entry);
  }
  return matches;
}

function staleNotice(path: string, stale: readonly BaselineEntry[], wasPruned: boolean): Diagnostic {
  const count = counted(stale.length, 'stale entry', 'stale entries');
  if (wasPruned) return { code: 'pruned-baseline', level: 'hint', path, message: `Removed ${count}.` };
  const shown = stale.slice(0, 3).map(({ rule, path: file, name }) => `${rule} ${name ? `${name} in ` : ''}${file}`);
  const list = shown.join(', ') + (stale.length > shown.length ? ', …' : '');
  return {
    code: 'stale-baseline',
    level: 'warning',
    path,
    message: `The baseline has ${count} (${list}). --prune-baseline removes them.`,
  };
}
