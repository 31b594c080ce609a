import type { RuleContext } from '../analysis/rule.ts';
import type { Finding } from '../findings/finding.ts';
import { compareText } from '../findings/place.ts';
import { isTestPath } from '../project/test-paths.ts';
import { EFFORTS, type Effort } from './options.ts';
import { excessOf, mostComplexFirst } from './ranking.ts';
import type { FileScore, Hotspot, Target } from './sections.ts';
import { byPath } from './signals.ts';
import { percentile, rounded } from './statistics.ts';
import { highFanIn, type Measures } from './vital-signs.ts';

const NOTABLE_HOTSPOT = 30;
const LARGE_FILE_LINES = 400;
const NAMED = 3;
/** The priority describes a file, so alone it would rank a function just above a limit with one at five times it. */
const MAX_EXCESS = 5;

/** All that is known against one file. */
interface Dossier {
  readonly file: FileScore;
  readonly isUnused: boolean;
  readonly isHub: boolean;
  readonly hotspot: Hotspot | undefined;
  /** Worst first. */
  readonly complexFunctions: readonly Finding[];
  readonly unusedExports: readonly Finding[];
  readonly cycle: Finding | undefined;
}

type Advice = Pick<Target, 'line' | 'category' | 'recommendation' | 'effort'>;

/** The files for which there is something definite to do, by their payoff. */
export function findTargets(context: RuleContext, { fileScores, signals, hotspots }: Measures): Target[] {
  const [unusedFiles, unusedExports, complex, cycles] = [
    signals.unusedFiles,
    signals.unusedExports,
    signals.complexFunctions,
    signals.cycles,
  ].map((findings) => byPath(findings));
  const hotspotsByPath = new Map(hotspots?.map((hotspot) => [hotspot.path, hotspot]));
  const fans = {
    in: highFanIn(fileScores),
    out: Math.max(
      percentile(
        fileScores.map(({ fanOut }) => fanOut),
        95,
      ),
      10,
    ),
  };
  const wanted = context.request.health?.effort;
  const targets = fileScores.flatMap((file): Target[] => {
    const { path } = file;
    const dossier: Dossier = {
      file,
      isUnused: unusedFiles.has(path),
      isHub: file.fanIn > fans.in,
      hotspot: hotspotsByPath.get(path),
      complexFunctions: mostComplexFirst(complex.get(path) ?? [], 'severity', context.config),
      unusedExports: unusedExports.get(path) ?? [],
      cycle: cycles.get(path)?.[0],
    };
    const advice = isTestPath(path) ? undefined : (adviceOnFunctions(dossier) ?? adviceOnFile(dossier));
    if (!advice || (wanted && advice.effort !== wanted)) return [];
    const priority = priorityOf(dossier, fans);
    const [worst] = dossier.complexFunctions;
    const gain = priority * (worst ? Math.min(excessOf(worst, context.config), MAX_EXCESS) : 1);
    const payoff = rounded(gain / (EFFORTS.indexOf(advice.effort) + 1));
    return [{ path, ...advice, priority, payoff, evidence: evidenceOf(dossier) }];
  });
  return targets.sort((one, other) => other.payoff - one.payoff || compareText(one.path, other.path));
}

function priorityOf({ file, hotspot }: Dossier, fans: { in: number; out: number }): number {
  const coupling = 15 * Math.min(file.fanIn / fans.in, 1) + 10 * Math.min(file.fanOut / fans.out, 1);
  return rounded(30 * Math.min(file.density, 1) + 0.25 * (hotspot?.score ?? 0) + 20 * file.deadShare + coupling);
}

function adviceOnFunctions({ complexFunctions: [worst], isUnused, hotspot }: Dossier): Advice | undefined {
  if (!worst) return undefined;
  if (isUnused) {
    return {
      line: 1,
      category: 'remove-dead-code',
      recommendation: 'Delete this file: it is complex, and unused',
      effort: 'low',
    };
  }
  const isHot = hotspot !== undefined && hotspot.score >= NOTABLE_HOTSPOT;
  return {
    line: worst.line,
    category: isHot ? 'simplify-hotspot' : 'simplify-functions',
    recommendation: `Simplify ${worst.name}${isHot ? ', in a file that changes often' : ''}`,
    effort: effortFor(worst.endLine - worst.line + 1),
  };
}

function adviceOnFile({ file, unusedExports, cycle, isHub, isUnused }: Dossier): Advice | undefined {
  if (isUnused) return undefined;
  if (file.deadShare >= 0.5 && unusedExports.length >= NAMED) {
    const recommendation = `Remove ${unusedExports.length} unused exports`;
    return { line: unusedExports[0].line, category: 'remove-dead-code', recommendation, effort: 'low' };
  }
  if (cycle) {
    const effort = cycle.related.length > NAMED ? 'high' : 'medium';
    return { line: cycle.line, category: 'break-cycle', recommendation: 'Break the import cycle', effort };
  }
  if (!isHub || file.lines < LARGE_FILE_LINES) return undefined;
  return {
    line: 1,
    category: 'split-file',
    recommendation: 'Split this large file, which many others import',
    effort: 'high',
  };
}

function effortFor(linesToRework: number): Effort {
  if (linesToRework <= 50) return 'low';
  return linesToRework <= 200 ? 'medium' : 'high';
}

function evidenceOf({ file, complexFunctions, hotspot, unusedExports, cycle, isUnused }: Dossier): string[] {
  const evidence = complexFunctions.slice(0, NAMED).map(({ message, line }) => `Line ${line}: ${message}.`);
  if (complexFunctions.length > NAMED) evidence.push(`In all, ${complexFunctions.length} functions are above a limit.`);
  if (isUnused) evidence.push('No entry point leads to it.');
  if (unusedExports.length > 0) evidence.push(`Unused exports: ${listed(unusedExports.map(({ name }) => name))}.`);
  if (cycle) evidence.push(`In a cycle with ${listed(cycle.related.map(({ path }) => path))}.`);
  if (hotspot) evidence.push(`Commits: ${hotspot.commits}, ${hotspot.trend}. Hotspot score: ${hotspot.score}.`);
  return [...evidence, `Lines: ${file.lines}. Importers: ${file.fanIn}. Maintainability: ${file.maintainability}.`];
}

function listed(names: readonly (string | undefined)[]): string {
  return names.slice(0, NAMED).join(', ') + (names.length > NAMED ? ` and ${names.length - NAMED} more` : '');
}
