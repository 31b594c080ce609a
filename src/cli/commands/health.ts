import { resolve } from 'node:path';
import type { Config } from '../../config/config.ts';
import { configuredSeverity } from '../../config/severity.ts';
import { health as analysis } from '../../health/analysis.ts';
import { EFFORTS, type HealthOptions, type HealthSection, SORT_KEYS } from '../../health/options.ts';
import { inputPath } from '../arguments/typed-paths.ts';
import { defineCommand, type Invocation } from '../command.ts';
import { runtimeCoverageOf, runtimeCoverageOptions } from '../options/coverage-options.ts';
import { analysisOptions, complexityOptions } from '../options/option-sets.ts';
import { choiceOption, countOption, numberOption, overriding, switchOption, textOption } from '../arguments/option.ts';
import { findSite, type Site } from '../steps/open-project.ts';
import { analyzeAndReport } from '../steps/run-analysis.ts';

const options = {
  complexity: switchOption('--complexity', 'Functions above a limit'),
  ...complexityOptions,
  top: countOption('--top <count>', 'Keep the worst entries of each list', 1),
  sort: choiceOption('--sort <key>', 'Rank the complex functions by', SORT_KEYS),
  score: switchOption('--score', 'The health score, with its grade and penalties'),
  minScore: numberOption('--min-score <score>', 'Fail below this score, and not for complex functions', 100),
  fileScores: switchOption('--file-scores', 'The maintainability and coupling of each file'),
  hotspots: switchOption('--hotspots', 'Files that are complex and often changed'),
  ownership: switchOption('--ownership', 'The bus factor, drift and code owners of often changed files'),
  since: textOption('--since <span>', 'How much history to read: 90d, 2w, 6m, 1y or a date (6m)'),
  minCommits: countOption('--min-commits <count>', 'The fewest commits of a hotspot (3)'),
  targets: switchOption('--targets', 'What to refactor first, with evidence'),
  effort: choiceOption('--effort <level>', 'Only the targets of this effort', EFFORTS),
  coverageGaps: switchOption('--coverage-gaps', 'Files and exported functions that no test reaches'),
  coverage: overriding('health.coverage', textOption('--coverage <path>', 'Istanbul JSON or lcov, for CRAP scores')),
  coverageRoot: overriding(
    'health.coverageRoot',
    textOption('--coverage-root <path>', 'The project root on the machine that recorded the coverage'),
  ),
  maxCrap: overriding(
    'health.maxCrap',
    numberOption('--max-crap <limit>', 'Report functions from this CRAP score (30)'),
  ),
  ...runtimeCoverageOptions,
  saveSnapshot: textOption('--save-snapshot [path]', 'Save the score and vital signs (.coppice/snapshots)'),
  trend: switchOption('--trend', 'Compare with the latest snapshot'),
  trendFrom: textOption('--trend-from <path>', 'Compare with this snapshot, or the latest in this folder'),
  ...analysisOptions,
};

type HealthInvocation = Invocation<typeof options>;
type Given = HealthInvocation['options'];

const USUAL_SECTIONS: readonly HealthSection[] = ['score', 'fileScores', 'hotspots', 'targets'];

export const health = defineCommand({
  options,
  examples: [
    ['coppice health', 'Complex functions, hotspots, what to refactor first, and the score'],
    ['coppice health --complexity --top 10', 'The ten most complex functions'],
    ['coppice health --min-score 70', 'Fail below grade B'],
    ['coppice health --ownership --since 1y', 'Who knows the files that change most'],
    ['coppice health --coverage coverage/lcov.info', 'Add complex functions with little coverage'],
  ],
  run(typed) {
    const invocation = withCoveragePath(typed);
    const given = invocation.options;
    const named = sectionsNamed(given);
    const isNarrowed = named.length > 0 || given.complexity || given.coverageGaps || given.only.length > 0;
    return analyzeAndReport(invocation, (project) => ({
      analyses: ['health'],
      rules: isNarrowed ? rulesAskedFor(given, project.config) : undefined,
      health: healthOptions(invocation, project, isNarrowed ? named : USUAL_SECTIONS),
    }));
  },
});

function withCoveragePath(invocation: HealthInvocation): HealthInvocation {
  const { options: given, configOverlay, io } = invocation;
  if (given.coverage === undefined) return invocation;
  const settings = {
    ...(configOverlay.health as object),
    coverage: inputPath(given.coverage, findSite(invocation), io.cwd),
  };
  return { ...invocation, configOverlay: { ...configOverlay, health: settings } };
}

function sectionsNamed(given: Given): HealthSection[] {
  const isAsked: Record<HealthSection, boolean> = {
    score: given.score || given.minScore !== undefined,
    fileScores: given.fileScores,
    hotspots: given.hotspots,
    ownership: given.ownership,
    targets: given.targets || given.effort !== undefined,
    trend: given.trend || given.trendFrom !== undefined,
  };
  return (Object.keys(isAsked) as HealthSection[]).filter((section) => isAsked[section]);
}

function rulesAskedFor(given: Given, config: Config): string[] {
  return analysis.rules
    .filter((rule) => {
      if (rule.id === 'coverage-gap') return given.coverageGaps;
      return (rule.id === 'never-ran' || given.complexity) && configuredSeverity(config, rule) !== 'off';
    })
    .map(({ id }) => id);
}

function healthOptions(invocation: HealthInvocation, site: Site, sections: readonly HealthSection[]): HealthOptions {
  const { top, sort, minScore, since, minCommits, effort, saveSnapshot, trendFrom } = invocation.options;
  const { cwd } = invocation.io;
  return {
    sections,
    top,
    sort,
    minScore,
    since,
    minCommits,
    effort,
    saveSnapshot: saveSnapshot === undefined ? undefined : saveSnapshot === '' || resolve(cwd, saveSnapshot),
    trendFrom: trendFrom && inputPath(trendFrom, site, cwd),
    ...runtimeCoverageOf(invocation, site),
  };
}
