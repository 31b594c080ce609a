import type { Finding, Place } from '../../findings/finding.ts';
import { effectiveSeverity } from '../../findings/grades.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { dependencySection } from './dependency-section.ts';
import type { Report } from '../report.ts';
import type { SourceLines } from './source-lines.ts';

type Fields = (finding: Finding, at: (place: Place) => object) => object;

const member: Fields = ({ parent, name }) => ({ parent_name: parent, member_name: name });
const dependency: Fields = ({ name }) => ({ package_name: name });

/** fallow's lists, each with our rule and the fields that its items have besides their place. */
const LISTS: readonly (readonly [key: string, rule: string, fields?: Fields])[] = [
  ['unused_files', 'unused-file'],
  ['unused_exports', 'unused-export', ({ name }) => ({ export_name: name, is_type_only: false })],
  ['unused_types', 'unused-type', ({ name }) => ({ export_name: name, is_type_only: true })],
  ['unused_enum_members', 'unused-enum-member', member],
  ['unused_class_members', 'unused-class-member', member],
  ['unused_namespace_members', 'unused-namespace-member', member],
  ['unresolved_imports', 'unresolved-import', ({ name }) => ({ specifier: name })],
  ['unlisted_binaries', 'unlisted-binary', ({ name }) => ({ binary: name })],
  ['type_only_dependencies', 'type-only-dependency', dependency],
  ['test_only_dependencies', 'test-only-dependency', dependency],
  ['unused_catalog_entries', 'unused-catalog-entry', ({ name }) => ({ entry_name: name })],
  [
    'duplicate_export_aliases',
    'duplicate-export-alias',
    (finding, at) => ({ export_name: finding.name, locations: [...finding.related, finding].map(at) }),
  ],
  ['stale_suppressions', 'stale-suppression'],
  [
    'duplicate_exports',
    'duplicate-export',
    (finding, at) => ({ export_name: finding.name, locations: [finding, ...finding.related].map(at) }),
  ],
  [
    'circular_dependencies',
    'circular-dependency',
    ({ path, related }) => ({ files: [path, ...related.map((place) => place.path)], length: related.length + 1 }),
  ],
  [
    'boundary_violations',
    'boundary-violation',
    ({ path, related }) => ({ from_path: path, to_path: related[0]?.path }),
  ],
];

const LIST_OF_SECTION = new Map([
  ['devDependencies', 'unused_dev_dependencies'],
  ['optionalDependencies', 'unused_optional_dependencies'],
]);

export function fallowPlace({ path, line, column }: Place, source: SourceLines): object {
  return { path, line, col: source.byteColumn(path, line, column) };
}

export function fallowDeadCode(report: Report, source: SourceLines): object {
  const byRule = groupedBy(report.findings, ({ rule }) => rule);
  const at = (place: Place): object => fallowPlace(place, source);
  const itemOf = (finding: Finding, fields: object | undefined): object => ({
    ...at(finding),
    ...fields,
    // fallow has no level below `warn`.
    effective_severity: effectiveSeverity(finding) === 'error' ? 'error' : 'warn',
    actions: finding.actions.map(({ type, autoFixable, description }) => ({
      type,
      auto_fixable: autoFixable,
      description,
    })),
  });
  const lists = new Map<string, object[]>([
    ...LISTS.map(([key, rule, fields]): [string, object[]] => [
      key,
      (byRule.get(rule) ?? []).map((finding) => itemOf(finding, fields?.(finding, at))),
    ]),
    ...['unused_dependencies', ...LIST_OF_SECTION.values()].map((key): [string, object[]] => [key, []]),
  ]);
  for (const finding of byRule.get('unused-dependency') ?? []) {
    const location = dependencySection(finding, report);
    lists
      .get(LIST_OF_SECTION.get(location) ?? 'unused_dependencies')
      ?.push(itemOf(finding, { package_name: finding.name, location }));
  }
  const unlisted = groupedBy(byRule.get('unlisted-dependency') ?? [], ({ name }) => name ?? '');
  lists.set(
    'unlisted_dependencies',
    [...unlisted].map(([name, sites]) => ({ package_name: name, imported_from: sites.map(at) })),
  );

  const counts = [...lists].map(([key, items]) => [key, items.length] as const);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  // fallow's summary has one figure for the three lists of unused packages.
  const unusedPackages = byRule.get('unused-dependency')?.length ?? 0;
  return {
    total_issues: total,
    summary: { total_issues: total, ...Object.fromEntries(counts), unused_dependencies: unusedPackages },
    ...Object.fromEntries(lists),
  };
}
