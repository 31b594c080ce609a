import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { reportScope } from '../../analysis/report-scope.ts';
import type { AnalysisRequest, AnalysisResult } from '../../analysis/request.ts';
import { type Diagnostic, UserError } from '../../findings/diagnostic.ts';
import type { Finding } from '../../findings/finding.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { counted } from '../../findings/wording.ts';
import { pathFrom } from '../../project/disk-paths.ts';
import type { JsonObject } from '../../project/jsonc.ts';
import { isOutsideRoot, join } from '../../project/paths.ts';
import { withEvidence, worsenings } from '../worsening.ts';
import { type BaselineEntry, entriesOf, entryOf, readJsonFile, writeBaseline } from './baseline-file.ts';
import { bestFolder, findingsFrom, folderOfEntries } from './baseline-folder.ts';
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
    const { entries, folder } = readBaseline(json, file, result);
    const seen = findingsFrom(result, folder);
    const matches = match(entries, seen, folder === baseOf(result));
    seen.forEach((finding, at) => {
      const entry = matches.get(finding);
      if (entry) known.set(result.findings[at], withCopiesOutside(entry, finding));
    });
    const used = new Set(matches.values());
    const stale = new Set(entries.filter(coverageOf(result, folder)).filter((entry) => !used.has(entry)));
    if (stale.size === 0) continue;
    if (prune)
      writeBaseline(
        file,
        entries.filter((entry) => !stale.has(entry)),
      );
    else staleCount += stale.size;
    diagnostics.push(staleNotice(pathFrom(result.context.project.root, file), [...stale], folder, prune));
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

function baseOf({ context }: AnalysisResult): string {
  return context.request.scope?.base ?? '';
}

/** The entries, and the folder at which their paths start. */
function readBaseline(
  json: JsonObject,
  file: string,
  result: AnalysisResult,
): { entries: BaselineEntry[]; folder: string } {
  if (knownToRival(json, [])) {
    const knownFrom = (folder: string): Finding[] => knownToRival(json, findingsFrom(result, folder)) ?? [];
    const folder = bestFolder(result.context, (each) => knownFrom(each).length);
    return { entries: knownFrom(folder).map(entryOf), folder };
  }
  const entries = entriesOf(json, file);
  return { entries, folder: folderOfEntries(result.context, entries) };
}

/** A baseline of a folder that was analyzed alone never saw the copies elsewhere, so they make a clone no worse. */
function withCopiesOutside(entry: BaselineEntry, { related }: Finding): BaselineEntry {
  const { metrics, related: recorded = [] } = entry;
  if (metrics?.instances === undefined || recorded.some(isOutsideRoot)) return entry;
  const instances = metrics.instances + related.filter(({ path }) => isOutsideRoot(path)).length;
  return { ...entry, metrics: { ...metrics, instances } };
}

/** Entries that the run could not have seen again are kept, so several analyses can share one file. */
export function saveBaseline(result: AnalysisResult, file: string): void {
  const earlier = earlierEntries(file);
  const folder = folderOfEntries(result.context, earlier);
  if (folder !== baseOf(result)) {
    const owner = folder === '' ? 'the whole project' : `the folder "${folder}"`;
    throw new UserError(
      `The baseline ${file} is that of ${owner}. Save it for that, narrowed with --file, or name another file.`,
    );
  }
  const isCovered = coverageOf(result, folder);
  const kept = earlier.filter((entry) => !isCovered(entry));
  const found = findingsFrom(result, folder).map(entryOf);
  const entries = new Map([...kept, ...found].map((entry) => [entry.fingerprint, entry]));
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

/** Whether the run would have found an entry's finding, if it were still there. Its paths start at `folder`. */
export function coverageOf({ rules, context }: AnalysisResult, folder: string): (entry: BaselineEntry) => boolean {
  // `health --top` leaves out all but the worst findings.
  const whole = rules.filter(({ analysis }) => analysis !== 'health' || !context.request.health?.top);
  const ids = new Set(whole.map(({ id }) => id));
  const isInScope = reportScope(context.project, context.request);
  // A finding that begins outside the folder is the folder's for its other places.
  const placesOf = ({ path, related = [] }: BaselineEntry): readonly string[] =>
    isOutsideRoot(path) ? related : [path];
  return (entry) => ids.has(entry.rule) && placesOf(entry).some((path) => isInScope(join(folder, path)));
}

/** For a baseline whose paths, and so most of whose fingerprints, start elsewhere. A clone's holds no path. */
function descriptionOf({ fingerprint, rule, path, name, related = [], metrics }: BaselineEntry): string {
  return metrics?.tokens === undefined ? [rule, path, name, ...related].join('\0') : fingerprint;
}

function match(
  entries: readonly BaselineEntry[],
  findings: readonly Finding[],
  sharesBase: boolean,
): Map<Finding, BaselineEntry> {
  const unused = groupedBy(entries, (entry) => (sharesBase ? entry.fingerprint : descriptionOf(entry)));
  const matches = new Map<Finding, BaselineEntry>();
  for (const finding of findings) {
    const entry = unused.get(sharesBase ? finding.fingerprint : descriptionOf(entryOf(finding)))?.shift();
    if (entry) matches.set(finding, entry);
  }
  // A clone's fingerprint follows its code. One that an edit shortened or split is still the one in those files.
  const filesOf = ({ rule, path, related = [] }: BaselineEntry): string => [rule, path, ...related].join('\0');
  const spare = groupedBy([...unused.values()].flat(), filesOf);
  for (const finding of findings) {
    const tokens = matches.has(finding) ? undefined : finding.metrics?.tokens;
    if (tokens === undefined) continue;
    const entry = spare.get(filesOf(entryOf(finding)))?.find(({ metrics }) => (metrics?.tokens ?? 0) >= tokens);
    if (entry) matches.set(finding, entry);
  }
  return matches;
}

function staleNotice(path: string, stale: readonly BaselineEntry[], folder: string, wasPruned: boolean): Diagnostic {
  const count = counted(stale.length, 'stale entry', 'stale entries');
  if (wasPruned) return { code: 'pruned-baseline', level: 'hint', path, message: `Removed ${count}.` };
  const shown = stale
    .slice(0, 3)
    .map(({ rule, path: file, name }) => `${rule} ${name ? `${name} in ` : ''}${join(folder, file)}`);
  const list = shown.join(', ') + (stale.length > shown.length ? ', …' : '');
  return {
    code: 'stale-baseline',
    level: 'warning',
    path,
    message: `The baseline has ${count} (${list}). --prune-baseline removes them.`,
  };
}
