// https://docs.gitlab.com/ci/testing/code_quality/#code-quality-report-format
import type { Place } from '../../findings/finding.ts';
import { effectiveSeverity } from '../../findings/grades.ts';
import { jsonText, printable } from '../../findings/wording.ts';
import { inRepository, type Report } from '../report.ts';

const SEVERITIES = { error: 'major', warn: 'minor', info: 'info' } as const;
const CATEGORIES = new Map([
  ['dupes', 'Duplication'],
  ['health', 'Complexity'],
  ['architecture', 'Bug Risk'],
]);

export function codeclimate({ findings, rules, repositoryPrefix }: Report): string {
  const categories = new Map(rules.map(({ id, analysis }) => [id, CATEGORIES.get(analysis)]));
  const locationOf = ({ path, line, endLine }: Place): object => ({
    path: inRepository(repositoryPrefix, path),
    lines: { begin: line, end: endLine },
  });
  return jsonText(
    findings.map((finding) => ({
      type: 'issue',
      check_name: finding.rule,
      description: printable(finding.message),
      categories: [categories.get(finding.rule) ?? 'Clarity'],
      severity: SEVERITIES[effectiveSeverity(finding)],
      // GitLab merges the reports of a repository's folders, and collapses equal fingerprints.
      fingerprint: repositoryPrefix + finding.fingerprint,
      location: locationOf(finding),
      other_locations: finding.related.length > 0 ? finding.related.map(locationOf) : undefined,
    })),
  );
}
