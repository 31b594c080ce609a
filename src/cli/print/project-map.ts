import { basename } from 'node:path';
import { planOf } from '../../analysis/plan.ts';
import { reportScope } from '../../analysis/report-scope.ts';
import type { AnalysisResult } from '../../analysis/request.ts';
import type { RuleContext } from '../../analysis/rule.ts';
import type { Finding } from '../../findings/finding.ts';
import { countDistinctLines } from '../../findings/place.ts';
import { measuredFiles } from '../../health/functions.ts';
import { readChurn } from '../../health/history/churn.ts';
import type { HealthSections } from '../../health/sections.ts';
import { maxOf, rounded } from '../../health/statistics.ts';
import { storedSnapshots } from '../../health/trend/snapshots.ts';
import { trendSince } from '../../health/trend/trend.ts';
import { CLONE_RULE, type MappedFile, type MappedImport, type ProjectMap } from '../../output/html/page-data.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { foldedGraph, type FoldedGraph } from '../../questions/folded-graph.ts';

const DEAD_NAME = /^unused-(?:export|type|\w+-member)$/;

function deadShare(context: RuleContext, path: string, findings: readonly Finding[]): number {
  if (findings.some(({ rule }) => rule === 'unused-file')) return 1;
  const dead = findings.filter(({ rule }) => DEAD_NAME.test(rule)).length;
  const declared = context.factsOf(path).module?.symbols.filter(({ kind }) => !/^(?:import|global)$/.test(kind));
  return rounded(dead / Math.max(declared?.length ?? 0, dead + 1), 3);
}

function mappedFiles(result: AnalysisResult, paths: readonly string[], graph: FoldedGraph | undefined): MappedFile[] {
  const { context, findings, rules, sections } = result;
  const ran = (analysis: string): boolean => rules.some((rule) => rule.analysis === analysis);
  const [hasDeadCode, hasClones] = [ran('dead-code'), ran('dupes')];
  const findingsIn = groupedBy(findings, ({ path }) => path);
  const copies = findings.flatMap((finding) => (finding.rule === CLONE_RULE ? [finding, ...finding.related] : []));
  const copiesIn = groupedBy(copies, ({ path }) => path);
  const measured = ran('health') || sections.healthScore ? context.shared(measuredFiles) : undefined;
  const churn = sections.history ? context.shared(readChurn) : undefined;
  const entries = new Set(graph?.nodes.filter(({ hasEntry }) => hasEntry).map(({ id }) => id));
  return paths.map((path) => {
    const lines = context.factsOf(path).lineStarts.length;
    const functions = measured?.get(path)?.functions;
    return {
      path,
      lines,
      complexity: functions ? maxOf(functions, ({ cognitive }) => cognitive) : null,
      commits: churn ? (churn.files.get(path)?.commits.length ?? 0) : null,
      dead: hasDeadCode ? deadShare(context, path, findingsIn.get(path) ?? []) : null,
      duplicated: hasClones ? rounded(countDistinctLines(copiesIn.get(path) ?? []) / lines, 3) : null,
      isEntry: entries.has(path),
    };
  });
}

function scoreHistory({ context, sections }: AnalysisResult): Pick<ProjectMap, 'scores' | 'trend'> {
  const { healthScore, vitalSigns, trend, snapshot: justSaved }: HealthSections = sections;
  if (!healthScore || !vitalSigns) return { scores: [], trend: null };
  const stored = storedSnapshots(context).filter(({ path }) => path !== justSaved);
  const latest = stored.at(-1);
  return {
    scores: stored
      .map(({ snapshot }) => ({ date: snapshot.createdAt.slice(0, 10), ...snapshot.healthScore }))
      .filter(({ score, formulaVersion }) => typeof score === 'number' && formulaVersion === healthScore.formulaVersion)
      .map(({ date, score }) => ({ date, score })),
    trend: trend ?? (latest ? trendSince(latest, healthScore, vitalSigns) : null),
  };
}

/** Every file with what the run measured of it, and the imports between them. */
export function projectMap(result: AnalysisResult): ProjectMap {
  const { project, request, sources } = result.context;
  const plan = planOf(request);
  const isInScope = reportScope(project, request);
  const paths = sources.filter((path) => isInScope(path) && plan.reads(path));
  const graph = plan.needsModules ? foldedGraph(result.context) : undefined;
  const positions = new Map(paths.map((path, at) => [path, at]));
  const imports = graph?.edges.map(({ from, to, inCycle }): MappedImport => [
    positions.get(from)!,
    positions.get(to)!,
    inCycle ? 1 : 0,
  ]);
  return {
    name: project.workspaceOf(request.scope?.home ?? '').manifest.name ?? basename(project.root),
    files: mappedFiles(result, paths, graph),
    imports: imports ?? null,
    ...scoreHistory(result),
  };
}
