import type { Finding, Place } from '../../findings/finding.ts';
import { countFailing } from '../../findings/grades.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { jsonText } from '../../findings/wording.ts';
import { cloneGroups, duplicatedTokens, figure, lineCount } from '../rivals/duplication-totals.ts';
import type { Report } from '../report.ts';
import { SourceLines } from '../rivals/source-lines.ts';
import { VERSION } from '../version.ts';
import { fallowDeadCode, fallowPlace } from '../rivals/fallow-dead-code.ts';

type Part = (report: Report, source: SourceLines) => object;

/** By command: the version of fallow's schema that the fields follow, and the fields. */
const KINDS = new Map<string, readonly [schemaVersion: number, part: Part]>([
  ['dead-code', [11, fallowDeadCode]],
  ['dupes', [10, dupes]],
  ['health', [13, health]],
  ['audit', [15, audit]],
]);

export function fallowJson(report: Report): string {
  const [schemaVersion, part] = KINDS.get(report.command) ?? [16, combined];
  return jsonText({
    kind: KINDS.has(report.command) ? report.command : 'combined',
    schema_version: schemaVersion,
    version: VERSION,
    ...part(report, new SourceLines(report)),
  });
}

function combined(report: Report, source: SourceLines): object {
  return { check: fallowDeadCode(report, source), dupes: dupes(report, source), health: health(report, source) };
}

function audit(report: Report, source: SourceLines): object {
  const complex = complexFunctions(report);
  const deadCode = report.findings.filter(({ rule }) => rule !== 'complexity' && rule !== 'code-duplication');
  const summary = {
    dead_code_issues: deadCode.length,
    dead_code_has_errors: countFailing(deadCode, false) > 0,
    complexity_findings: complex.length,
    max_cyclomatic: complex.reduce((most, { metrics }) => Math.max(most, metrics?.cyclomatic ?? 0), 0) || null,
    duplication_clone_groups: cloneGroups(report).length,
  };
  return {
    verdict: report.verdict,
    changed_files_count: report.summary.changedFiles,
    base_ref: report.summary.base,
    summary,
    dead_code: fallowDeadCode(report, source),
    duplication: dupes(report, source),
    complexity: health(report, source),
  };
}

function dupes(report: Report, source: SourceLines): object {
  const groups = cloneGroups(report);
  const instanceOf = (place: Place): object => ({
    file: place.path,
    start_line: place.line,
    end_line: place.endLine,
    start_col: source.byteColumn(place.path, place.line, place.column),
    end_col: source.byteColumn(place.path, place.endLine, place.endColumn),
    fragment: source.fragment(place),
  });
  const places = groups.flatMap((group) => [group, ...group.related]);
  const groupOf = (group: Finding): object => ({
    instances: [group, ...group.related].map(instanceOf),
    token_count: group.metrics?.tokens ?? 0,
    line_count: lineCount(group),
    fingerprint: group.fingerprint,
  });
  const filesOf = (group: Finding): string[] => [...new Set([group, ...group.related].map(({ path }) => path))].sort();
  const families = [...groupedBy(groups, (group) => filesOf(group).join('\0')).values()];
  return {
    clone_groups: groups.map(groupOf),
    clone_families: families.map((members) => ({
      files: filesOf(members[0]),
      groups: members.map(groupOf),
      total_duplicated_lines: members.reduce((sum, group) => sum + lineCount(group), 0),
      total_duplicated_tokens: duplicatedTokens(members),
    })),
    stats: {
      total_files: figure(report, 'analyzedFiles'),
      total_tokens: figure(report, 'analyzedTokens'),
      duplicated_tokens: duplicatedTokens(groups),
      clone_families: families.length,
      files_with_clones: new Set(places.map(({ path }) => path)).size,
      total_lines: figure(report, 'analyzedLines'),
      duplicated_lines: figure(report, 'duplicatedLines'),
      clone_groups: groups.length,
      clone_instances: places.length,
      duplication_percentage: figure(report, 'duplicationPercentage'),
    },
  };
}

function complexFunctions({ findings }: Report): Finding[] {
  return findings.filter(({ rule }) => rule === 'complexity');
}

function health(report: Report, source: SourceLines): object {
  const { healthScore: score, healthGrade: grade } = report.summary;
  const findings = complexFunctions(report).map((finding) => {
    const { cyclomatic = 0, cognitive = 0, crap, lines = lineCount(finding), parameters } = finding.metrics ?? {};
    const figures = { cyclomatic, cognitive, line_count: lines, param_count: parameters, crap };
    return {
      ...fallowPlace(finding, source),
      name: finding.name,
      ...figures,
      severity: gravity(cyclomatic, cognitive),
    };
  });
  return {
    findings,
    summary: { files_analyzed: figure(report, 'files'), functions_above_threshold: findings.length },
    health_score: score === undefined ? undefined : { score, grade },
  };
}

function gravity(cyclomatic: number, cognitive: number): string {
  if (cyclomatic >= 50 || cognitive >= 40) return 'critical';
  return cyclomatic >= 30 || cognitive >= 25 ? 'high' : 'moderate';
}
