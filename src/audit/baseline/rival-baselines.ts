// A team's fallow baseline or knip suppressions file works as it is. Neither is ever rewritten.
import { KNIP_RULES } from '../../config/rivals/knip-rules.ts';
import { RULE_SECTIONS } from '../../config/severity.ts';
import { asObject, isJsonObject, type JsonObject, stringsOf } from '../../project/jsonc.ts';
import type { Finding } from '../../findings/finding.ts';
import { pathsOf } from '../change.ts';

/** The findings that another tool's baseline knows. Undefined when the file is no such baseline. */
export function knownToRival(json: JsonObject, findings: readonly Finding[]): Finding[] | undefined {
  if (isJsonObject(json.suppressions)) return withKeys(knipKeys(json.suppressions), findings);
  if (Array.isArray(json.unused_files)) return withKeys(fallowKeys(json), findings);
  if (Array.isArray(json.clone_groups)) return withinCounts(fallowCloneFiles(json), findings, 'code-duplication');
  if (isJsonObject(json.finding_counts))
    return withinCounts(fallowComplexFiles(json.finding_counts), findings, 'complexity');
  return undefined;
}

function fallowKeys(json: JsonObject): string[] {
  return Object.values(json)
    .filter(Array.isArray)
    .flatMap((keys) => stringsOf(keys))
    .map((key) => key.replace(/^[^:]+/, (rule) => RULE_SECTIONS.get(rule) ?? rule));
}

function knipKeys(suppressions: JsonObject): string[] {
  return Object.entries(suppressions).flatMap(([path, types]) =>
    Object.entries(asObject(types)).flatMap(([type, symbols]) => {
      const [rule = ''] = KNIP_RULES.get(type) ?? [];
      const start = `${RULE_SECTIONS.get(rule) ?? rule}:${path}`;
      const names = Object.keys(asObject(symbols)).flatMap((symbol) => symbol.split('|'));
      return type === 'files'
        ? [start]
        : names.map((name) => `${start}:${type.endsWith('Members') ? name.replace('.', ':') : name}`);
    }),
  );
}

/** Keys are `rule:path:parent:name`, without the parts that a rule lacks. fallow gives an unlisted package no path. */
function withKeys(keys: readonly string[], findings: readonly Finding[]): Finding[] {
  const known = new Set(keys);
  return findings.filter(({ rule, path, parent, name }) =>
    [
      [rule, path, parent, name],
      [rule, name],
    ].some((parts) => known.has(parts.filter(Boolean).join(':'))),
  );
}

function fallowCloneFiles({ clone_groups: groups }: JsonObject): [files: string, count: number][] {
  return stringsOf(groups).map((group) => [
    group
      .replace(/:\d+-\d+(?=\||$)/g, '')
      .split('|')
      .sort()
      .join('|'),
    1,
  ]);
}

function fallowComplexFiles(counts: JsonObject): [files: string, count: number][] {
  return Object.entries(counts).flatMap(([path, kinds]) =>
    Object.entries(asObject(kinds))
      .filter(([kind]) => kind.startsWith('complexity'))
      .map(([, entry]): [string, number] => [path, Number(asObject(entry).count) || 0]),
  );
}

function withinCounts(counts: readonly [string, number][], findings: readonly Finding[], rule: string): Finding[] {
  const left = new Map<string, number>();
  for (const [files, count] of counts) left.set(files, (left.get(files) ?? 0) + count);
  return findings.filter((finding) => {
    const files = pathsOf(finding).sort().join('|');
    const count = finding.rule === rule ? (left.get(files) ?? 0) : 0;
    if (count > 0) left.set(files, count - 1);
    return count > 0;
  });
}
