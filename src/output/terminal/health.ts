import { counted, printable } from '../../findings/wording.ts';
import type {
  FileOwnership,
  FunctionReference,
  HealthSections,
  MetricChange,
  PenaltyName,
  VitalSigns,
} from '../../health/sections.ts';
import type { Terminal, TerminalSection } from './section-list.ts';
import { firstOf, table } from './table.ts';

type HealthBlock = (sections: HealthSections, terminal: Terminal) => string[];

const METRIC_LABELS: Readonly<Record<MetricChange['metric'], string>> = {
  score: 'health score',
  files: 'files',
  lines: 'lines',
  functions: 'functions',
  meanCyclomatic: 'mean cyclomatic complexity',
  p90Cyclomatic: 'cyclomatic complexity, 90th percentile',
  meanMaintainability: 'mean maintainability',
  deadFilePercent: '% of files unused',
  deadExportPercent: '% of exports unused',
  criticalFunctionPercent: '% of functions with 50 paths or more',
  lowMaintainabilityPercent: '% of files with maintainability under 70',
  longFunctionPercent: '% of functions over 60 lines',
  highFanInPercent: '% of files with a high fan-in',
  duplicationPercent: '% of lines duplicated',
  unusedDependencies: 'unused dependencies',
  cycles: 'import cycles',
  hotspots: 'hotspots that score 50 or more',
};

const PENALTY_CAUSES: Readonly<Record<PenaltyName, keyof VitalSigns>> = {
  deadFiles: 'deadFilePercent',
  deadExports: 'deadExportPercent',
  complexity: 'criticalFunctionPercent',
  maintainability: 'lowMaintainabilityPercent',
  hotspots: 'hotspots',
  unusedDependencies: 'unusedDependencies',
  cycles: 'cycles',
  longFunctions: 'longFunctionPercent',
  coupling: 'highFanInPercent',
  duplication: 'duplicationPercent',
};

function heading(title: string, note: string, { paint }: Terminal): string {
  return `${paint.bold(title)}  ${paint.dim(printable(note))}`;
}

function functionText({ path, line, column, parent, name }: FunctionReference): string {
  return `${path}:${line}:${column}  ${name}${parent ? ` in ${parent}` : ''}`;
}

const ranking: HealthBlock = ({ complexFunctions }, terminal) => {
  if (!complexFunctions?.length) return [];
  const rows = complexFunctions.map((each) => [each.cyclomatic, each.cognitive, each.lines, functionText(each)]);
  return [terminal.paint.bold('Ranking'), ...table(['cyclomatic', 'cognitive', 'lines', 'function'], rows, terminal)];
};

const runtime: HealthBlock = ({ runtimeCoverage }, terminal) => {
  if (!runtimeCoverage) return [];
  const { ran, neverRan, untracked, hot } = runtimeCoverage;
  const note = `${counted(ran, 'function')} ran, ${neverRan} never ran, ${untracked} not in the recording`;
  const rows = hot.map((each) => [each.calls, each.cyclomatic, functionText(each)]);
  const lines = rows.length > 0 ? table(['calls', 'cyclomatic', 'hot function'], rows, terminal) : [];
  return [heading('Runtime coverage', note, terminal), ...lines];
};

const files: HealthBlock = ({ fileScores }, terminal) => {
  if (!fileScores?.length) return [];
  const rows = fileScores.map((file) => [
    file.maintainability.toFixed(1),
    file.fanIn,
    file.fanOut,
    file.instability?.toFixed(2) ?? '-',
    `${Math.round(file.deadShare * 100)}%`,
    file.maxCrap?.toFixed(0) ?? (file.estimatedMaxCrap === null ? '-' : `~${file.estimatedMaxCrap.toFixed(0)}`),
    file.path,
  ]);
  const header = ['index', 'fan-in', 'fan-out', 'instability', 'dead', 'CRAP', 'file'];
  const isEstimated = fileScores.some((file) => file.estimatedMaxCrap !== null);
  const note = `least maintainable first${isEstimated ? '; ~ is an estimate, made without coverage' : ''}`;
  return [heading('File scores', note, terminal), ...table(header, rows, terminal)];
};

const hot: HealthBlock = ({ hotspots, history }, terminal) => {
  if (!hotspots || !history) return [];
  const title = heading('Hotspots', `complex and often changed, ${history.since} to ${history.until}`, terminal);
  if (hotspots.length === 0)
    return [title, `  No file with functions has ${counted(history.minCommits, 'commit')} or more.`];
  const rows = hotspots.map((each) => [each.score.toFixed(1), each.commits, each.trend, each.path]);
  return [title, ...table(['score', 'commits', 'trend', 'file'], rows, terminal)];
};

function ownershipNotes({ drift, owners }: FileOwnership): string {
  const declared = owners === null ? [] : [owners.join(' ') || 'no code owner'];
  const notes = [...declared, ...(drift ? ['drifted from its first author'] : [])];
  return notes.length > 0 ? `  (${notes.join('; ')})` : '';
}

const owned: HealthBlock = ({ ownership }, terminal) => {
  if (!ownership) return [];
  if (ownership.files.length === 0) return [heading('Ownership', 'no file has enough commits by people', terminal)];
  const rows = ownership.files.map((file) => {
    const [main] = file.contributors;
    const place = file.path + ownershipNotes(file);
    return [file.busFactor, `${main.author} ${Math.round(main.share * 100)}%`, place];
  });
  const note = `bus factor ${ownership.busFactor} among ${counted(ownership.contributors.length, 'author')}`;
  return [heading('Ownership', note, terminal), ...table(['bus factor', 'main author', 'file'], rows, terminal)];
};

const refactorings: HealthBlock = ({ targets }, terminal) => {
  if (!targets) return [];
  if (targets.length === 0) return [heading('Refactor first', 'nothing stands out', terminal)];
  const { paint } = terminal;
  const [shown, rest] = firstOf(targets, terminal);
  const lines = shown.flatMap(({ path, line, recommendation, priority, effort, evidence }, index) => [
    `${String(index + 1).padStart(4)}. ${paint.cyan(printable(`${path}:${line}`))}  ${printable(recommendation)}`,
    ...[`Priority ${priority}, ${effort} effort.`, ...evidence].map(
      (sentence) => `      ${paint.dim(printable(sentence))}`,
    ),
  ]);
  return [heading('Refactor first', 'most gain for the effort first', terminal), ...lines, ...rest];
};

const score: HealthBlock = ({ healthScore, vitalSigns }, { paint }) => {
  if (!healthScore || !vitalSigns) return [];
  const penalties = Object.entries(healthScore.penalties) as [PenaltyName, number | null][];
  const lines = penalties
    .flatMap(([name, points]) => (points ? [{ points, cause: PENALTY_CAUSES[name] }] : []))
    .sort((one, other) => other.points - one.points)
    .map(({ points, cause }) => {
      const text = `${vitalSigns[cause]} ${METRIC_LABELS[cause]}`.replace(' %', '%');
      return `  ${`-${points.toFixed(1)}`.padStart(5)}  ${text}`;
    });
  const unknown = penalties.flatMap(([name, points]) => (points === null ? [name] : []));
  const color = { A: paint.green, B: paint.green, C: paint.yellow, D: paint.red, F: paint.red }[healthScore.grade];
  return [
    `${paint.bold('Health score')}  ${color(`${healthScore.score} of 100, grade ${healthScore.grade}`)}`,
    ...lines,
    ...(unknown.length > 0 ? [paint.dim(`  Not measured: ${unknown.join(', ')}.`)] : []),
  ];
};

const changes: HealthBlock = ({ trend }, terminal) => {
  if (!trend) return [];
  const rows = trend.changes
    .filter(({ metric, change }) => change !== 0 || metric === 'score')
    .map(({ metric, previous, current, direction }) => [previous, current, direction, METRIC_LABELS[metric]]);
  const lines = table(['then', 'now', '', ''], rows, { ...terminal, showAll: true });
  return [heading('Trend', `since ${trend.from.createdAt.slice(0, 10)}`, terminal), ...lines];
};

const saved: HealthBlock = ({ snapshot }) => (snapshot ? [`Saved the snapshot ${printable(snapshot)}`] : []);

export const HEALTH_SECTIONS: readonly TerminalSection[] = [
  ...[ranking, runtime, files, hot, owned, refactorings].map(
    (block): TerminalSection =>
      (report, terminal) =>
        terminal.summaryOnly ? [] : block(report.sections, terminal),
  ),
  ...[score, changes, saved].map(
    (block): TerminalSection =>
      (report, terminal) =>
        block(report.sections, terminal),
  ),
];
