import { KNIP_RULES } from '../../config/rivals/knip-rules.ts';
import type { Finding, Place } from '../../findings/finding.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { jsonText } from '../../findings/wording.ts';
import { dependencySection } from '../rivals/dependency-section.ts';
import type { Report } from '../report.ts';
import { SourceLines } from '../rivals/source-lines.ts';

const TYPE_OF_RULE = new Map([...KNIP_RULES].flatMap(([type, rules]) => rules.map((rule) => [rule, type])));
const TYPE_OF_SECTION = new Map([
  ['devDependencies', 'devDependencies'],
  ['peerDependencies', 'optionalPeerDependencies'],
]);
const TYPES = [...KNIP_RULES.keys(), 'optionalPeerDependencies', 'subpaths'];

/** A row for each file, with a list for each issue type. Rules that knip lacks are left out. */
export function knipJson(report: Report): string {
  const source = new SourceLines(report);
  const typeOf = (finding: Finding): string =>
    (finding.rule === 'unused-dependency' ? TYPE_OF_SECTION.get(dependencySection(finding, report)) : undefined) ??
    TYPE_OF_RULE.get(finding.rule) ??
    '';
  const known = report.findings.filter(({ rule }) => TYPE_OF_RULE.has(rule));
  const issues = [...groupedBy(known, ({ path }) => path)].map(([file, findings]) => {
    const byType = groupedBy(findings, typeOf);
    const lists = TYPES.map((type) => [type, (byType.get(type) ?? []).map((finding) => itemOf(type, finding, source))]);
    return { file, ...Object.fromEntries(lists) };
  });
  return jsonText({ issues, suppressed: [] }, 0);
}

function itemOf(type: string, finding: Finding, source: SourceLines): object {
  const symbolAt = ({ path, line, column }: Place, name: string | undefined): object => ({
    name,
    namespace: finding.parent,
    line,
    col: column,
    pos: source.offset(path, line, column),
  });
  if (type === 'files') return { name: finding.path };
  if (type === 'cycles') return [finding, ...finding.related].map((place) => symbolAt(place, place.path));
  // In a manifest, knip points past the opening quote.
  const column = finding.column + Number(finding.rule === 'unused-dependency');
  const symbol = symbolAt({ ...finding, column }, finding.name);
  return type === 'duplicates'
    ? [...finding.related.map((place) => symbolAt(place, source.fragment(place))), symbol]
    : symbol;
}
