// Dependencies, catalog entries and stale suppressions.
import type { RuleContext } from '../../analysis/rule.ts';
import { declaringWorkspace } from '../../dead-code/packages/declaring-workspace.ts';
import { findJudgedDependencies, type JudgedDependency } from '../../dead-code/packages/judged-dependencies.ts';
import { placeOfDependency } from '../../dead-code/packages/places.ts';
import { findPackageUses } from '../../dead-code/packages/package-uses.ts';
import { catalogScopes, namesOfItem } from '../../dead-code/versions/catalogs.ts';
import { fileKindOf } from '../../extract/file-kinds.ts';
import type { Finding } from '../../findings/finding.ts';
import { comparePlaces } from '../../findings/place.ts';
import { buildGraph } from '../../graph/graph.ts';
import { groupedBy } from '../../findings/grouping.ts';
import { typesPackageOf } from '../../project/packages.ts';
import { deletableYamlKeys, deleteJsonKeys, deleteYamlKeys, type KeyPath } from '../edit/settings.ts';
import { deleteSuppressions } from '../edit/suppressions.ts';
import type { TextEdit } from '../edit/text-edit.ts';
import { installSettings } from './install-settings.ts';
import { type ObstacleOf, type RoundResult, UNSUPPORTED } from './round-result.ts';
import { findIgnoredModules } from './staying.ts';
import { offsetOf } from './targets.ts';

export const SETTING_RULES: ReadonlySet<string> = new Set([
  'unused-dependency',
  'unused-catalog-entry',
  'stale-suppression',
]);

const SHARED_BY_ANCHOR = 'A YAML anchor may share it with another place';

export function planSettings(context: RuleContext, findings: readonly Finding[], obstacleOf: ObstacleOf): RoundResult {
  const result: RoundResult = { files: [], fixed: [], skipped: [] };
  for (const [path, own] of groupedBy(findings, (finding) => finding.path)) {
    const text = context.project.readText(path) ?? '';
    const isDeletable = path.endsWith('.yaml') ? deletableYamlKeys(text) : undefined;
    const whyStays = (finding: Finding): string | undefined =>
      isDeletable && !keysOf(context, finding).every(isDeletable)
        ? SHARED_BY_ANCHOR
        : whyDependencyStays(context, finding);
    const reasons = new Map(
      own.map((finding) => [finding, obstacleOf(path) ?? whyStays(finding) ?? obstacleOf(path, finding.name)]),
    );
    const free = own.filter((finding) => reasons.get(finding) === undefined);
    const edits = free.length > 0 ? editsFor(context, path, text, free) : [];
    if (edits.length > 0) result.files.push({ path, edits, deletesFile: false });
    for (const [finding, reason] of reasons) {
      if (reason === undefined && edits.length > 0) result.fixed.push(finding);
      else result.skipped.push({ finding, reason: reason ?? UNSUPPORTED });
    }
  }
  return result;
}

function editsFor(context: RuleContext, path: string, text: string, findings: readonly Finding[]): TextEdit[] {
  if (fileKindOf(path)) {
    const { lineStarts, suppressions } = context.factsOf(path);
    const offsets = findings.map((finding) => offsetOf(context, finding));
    const comments = suppressions.filter(({ start }) => offsets.includes(start));
    const tagged = offsets.filter((offset) => !comments.some(({ start }) => start === offset));
    return deleteSuppressions(text, lineStarts, comments, tagged);
  }
  const keys = findings.flatMap((finding) => keysOf(context, finding));
  if (path.endsWith('.json')) return deleteJsonKeys(text, keys);
  return deleteYamlKeys(text, keys, context.config.fix.catalog.deletePrecedingComments);
}

/** For `context.shared`. */
function dependenciesByName(context: RuleContext): Map<string, JudgedDependency[]> {
  return groupedBy(
    context.shared(findJudgedDependencies),
    ({ workspace, name }) => `${workspace.manifest.path}\0${name}`,
  );
}

function dependencyOf(context: RuleContext, finding: Finding): JudgedDependency | undefined {
  const named =
    finding.rule === 'unused-dependency'
      ? context.shared(dependenciesByName).get(`${finding.path}\0${finding.name}`)
      : undefined;
  return named?.find((each) => comparePlaces(placeOfDependency(context.project, each), finding) === 0);
}

function keysOf(context: RuleContext, finding: Finding): KeyPath[] {
  const dependency = dependencyOf(context, finding);
  if (dependency) return [[dependency.section, dependency.name]];
  const entries = context.shared(catalogScopes).flatMap((scope) => scope.entries);
  return entries
    .filter(
      (entry) =>
        entry.path === finding.path &&
        entry.packageName === finding.name &&
        namesOfItem(entry).parent === finding.parent,
    )
    .map(({ keys }) => keys);
}

/** For `context.shared`: by package, a file that may get it from any manifest, being ignored or not declaring it. */
function findStrayImporters(context: RuleContext): Map<string, string> {
  const graph = context.shared(buildGraph);
  const ignored = context
    .shared(findIgnoredModules)
    .flatMap((module) =>
      module.facts.requests.flatMap((_, request) =>
        graph.linkOf(module, request).packages.map((name) => ({ name, path: module.path })),
      ),
    );
  const undeclared = context
    .shared(findPackageUses)
    .filter(
      ({ name, workspace, isRequired }) =>
        isRequired && workspace.origin !== 'nested' && !declaringWorkspace(workspace, name),
    );
  return new Map(
    [...ignored, ...undeclared].flatMap(({ name, path }) => [
      [name, path],
      [typesPackageOf(name), path],
    ]),
  );
}

function whyDependencyStays(context: RuleContext, finding: Finding): string | undefined {
  const dependency = dependencyOf(context, finding);
  if (!dependency) return undefined;
  const { name, workspace, usage } = dependency;
  const setting = context.shared(installSettings)(workspace, name);
  if (setting !== undefined) return `${setting} patches, pins or bundles it`;
  const user = usage?.best.path ?? context.shared(findStrayImporters).get(name);
  return user === undefined ? undefined : `${user} stays, and needs it`;
}
