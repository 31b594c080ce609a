import { reportScope } from '../analysis/report-scope.ts';
import type { Overview, RuleContext } from '../analysis/rule.ts';
import type { Finding } from '../findings/finding.ts';
import { scoreFiles } from './file-scores.ts';
import { measuredFiles, type MeasuredFile } from './functions.ts';
import { readChurn } from './history/churn.ts';
import { findHotspots } from './history/hotspots.ts';
import { findOwnership } from './history/ownership.ts';
import { asksFor, type HealthOptions, needsScore } from './options.ts';
import { rankedFunction, mostComplexFirst } from './ranking.ts';
import { scoreOf } from './score.ts';
import type { HealthScore, HealthSections, Hotspot } from './sections.ts';
import { gatherSignals } from './signals.ts';
import { findTargets } from './targets.ts';
import { latestSnapshot, saveSnapshot } from './trend/snapshots.ts';
import { trendSince } from './trend/trend.ts';
import { type Measures, vitalSignsOf } from './vital-signs.ts';

/** The sections that the request asks for. */
export async function overviewOf(
  context: RuleContext,
  options: HealthOptions,
  findings: readonly Finding[],
): Promise<Overview> {
  const isInScope = reportScope(context.project, context.request);
  const files = [...context.shared(measuredFiles).values()].filter(({ path }) => isInScope(path));
  const churn = asksFor(options, 'hotspots', 'ownership', 'targets') ? context.shared(readChurn) : undefined;
  const hotspots = churn && findHotspots(files, churn);
  const sections: HealthSections = {
    ...(await measuredSections(context, options, files, hotspots)),
    ...historySections(context, options, files, hotspots),
    ...rankingSection(context, options, findings),
    ...(await runtimeSection(context, options, files)),
  };
  const { healthScore } = sections;
  return {
    summary: healthScore ? { healthScore: healthScore.score, healthGrade: healthScore.grade } : {},
    sections: { ...sections },
    failedGates: missedScore(healthScore, options),
  };
}

async function measuredSections(
  context: RuleContext,
  options: HealthOptions,
  files: readonly MeasuredFile[],
  hotspots: readonly Hotspot[] | undefined,
): Promise<HealthSections> {
  if (!needsScore(options) && !asksFor(options, 'fileScores', 'targets')) return {};
  const signals = await gatherSignals(context);
  const measures = { files, signals, fileScores: scoreFiles(context, files, signals), hotspots };
  return {
    ...(needsScore(options) && (await scoreSections(context, options, measures))),
    ...(asksFor(options, 'targets') && { targets: findTargets(context, measures).slice(0, options.top) }),
    ...(asksFor(options, 'fileScores') && { fileScores: measures.fileScores.slice(0, options.top) }),
  };
}

async function scoreSections(
  context: RuleContext,
  options: HealthOptions,
  measures: Measures,
): Promise<HealthSections> {
  if (measures.files.length === 0) {
    context.report({ code: 'no-score', level: 'warning', message: 'There are no source files to give a score.' });
    return { healthScore: null };
  }
  const hotspots = asksFor(options, 'hotspots') ? measures.hotspots : undefined;
  const vitalSigns = await vitalSignsOf(context, { ...measures, hotspots });
  const healthScore = scoreOf(vitalSigns);
  // Read before saving, or the trend would start from this very run.
  const previous = asksFor(options, 'trend') ? latestSnapshot(context) : undefined;
  return {
    healthScore,
    vitalSigns,
    ...(asksFor(options, 'trend') && { trend: previous ? trendSince(previous, healthScore, vitalSigns) : null }),
    ...(options.saveSnapshot && { snapshot: saveSnapshot(context, healthScore, vitalSigns) }),
  };
}

function historySections(
  context: RuleContext,
  options: HealthOptions,
  files: readonly MeasuredFile[],
  hotspots: readonly Hotspot[] | undefined,
): HealthSections {
  if (!asksFor(options, 'hotspots', 'ownership')) return {};
  const churn = context.shared(readChurn);
  const sections = { history: churn?.window ?? null, hotspots: hotspots?.slice(0, options.top) ?? null };
  if (!asksFor(options, 'ownership')) return sections;
  if (!churn || !hotspots) return { ...sections, ownership: null };
  const hottestFirst = new Set([...hotspots, ...files].map(({ path }) => path));
  const ownership = findOwnership(context, [...hottestFirst], churn);
  return { ...sections, ownership: { ...ownership, files: ownership.files.slice(0, options.top) } };
}

function rankingSection(
  { config }: RuleContext,
  { sort, top }: HealthOptions,
  findings: readonly Finding[],
): HealthSections {
  if (sort === undefined) return {};
  const complex = findings.filter(({ rule }) => rule === 'complexity');
  return { complexFunctions: mostComplexFirst(complex, sort, config).slice(0, top).map(rankedFunction) };
}

async function runtimeSection(
  context: RuleContext,
  options: HealthOptions,
  files: readonly MeasuredFile[],
): Promise<HealthSections> {
  if (options.runtimeCoverage === undefined) return {};
  return { runtimeCoverage: (await import('./coverage/runtime-findings.ts')).summarizeRuntime(context, files) };
}

function missedScore(healthScore: HealthScore | null | undefined, { minScore }: HealthOptions): string[] {
  if (minScore === undefined) return [];
  if (!healthScore) return [`There is no health score to hold against the minimum of ${minScore}.`];
  return healthScore.score < minScore
    ? [`The health score is ${healthScore.score}, below the minimum of ${minScore}.`]
    : [];
}
